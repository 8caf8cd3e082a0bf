"""The course's sheets, as frontend/rules/Sheet.cpp has them, and what a student may choose beside them."""

from __future__ import annotations

from dataclasses import dataclass

from .spelling import Spelling

TOPICS = ("expressions", "printing", "conditions", "loops", "functions", "scopes", "recursion")


@dataclass(frozen=True)
class Sheet:
    name: str
    spelling: Spelling
    loops: tuple[str, ...] = ()
    comparisons: tuple[str, ...] = ("<", ">", "!=")
    has_functions: bool = True
    has_results: bool = False
    has_strings: bool = False

    @property
    def topics(self) -> tuple[str, ...]:
        return TOPICS if self.has_functions else TOPICS[:3]

    @property
    def dialect(self) -> str:
        return "patito-es" if self.spelling.is_spanish else "babyduck"


SHEETS = {
    sheet.name: sheet
    for sheet in [
        Sheet("littleduck-2020", Spelling(has_main=False, has_end=False, unequal="<>"), has_functions=False),
        Sheet("littleduck-2024", Spelling(loop="do-while"), ("do-while", "body-first")),
        Sheet("babyduck-2025", Spelling(), ("while-do",)),
        Sheet(
            "patito-2025",
            Spelling(is_spanish=True, var_word="vars", brackets="{}"),
            ("while-do",),
            ("<", ">", "!=", "=="),
            has_results=True,
        ),
        Sheet(
            "littleduck-2026",
            Spelling(loop="do-while"),
            ("do-while",),
            ("<", ">", "!=", "==", "<=", ">="),
            has_strings=True,
        ),
    ]
}


@dataclass(frozen=True)
class Language:
    """What one compiler takes. The defaults give programs that mean the same in every compiler."""

    sheet: Sheet
    spelling: Spelling
    # What `int / int` is: "truncate", "exact", or "" if that is not known.
    division: str = ""
    stores_int_in_float: bool = False
    locals_hide_globals: bool = False
