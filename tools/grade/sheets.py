"""A sheet is the page of syntax diagrams that a class was given.

The only table of sheets is in frontend/rules/Sheet.cpp. The build writes it out as JSON, which is read here.
"""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from .spelling import Spelling
from .syntax_tree import COMPARISONS

TOPICS = ("expressions", "printing", "conditions", "loops", "functions", "scopes", "recursion")


@dataclass(frozen=True)
class Sheet:
    name: str
    dialect: str
    spelling: Spelling
    loops: tuple[str, ...]
    comparisons: tuple[str, ...]
    has_functions: bool
    has_results: bool
    has_strings: bool
    # The sheet draws braces round the main program, but some students of its dialect leave them out.
    dialect_has_main_without_braces: bool

    @property
    def topics(self) -> tuple[str, ...]:
        return TOPICS if self.has_functions else TOPICS[:3]


def spelling_of(row: dict[str, Any]) -> Spelling:
    keywords = row["keywords"]
    return Spelling(
        keywords=tuple(keywords.items()),
        has_main=row["hasMainAndEnd"],
        has_end=row["hasMainAndEnd"],
        var_word=keywords.get("var", "var"),
        unequal="<>" if "<>" in row["comparisons"].split() else "!=",
        loop=next(iter(row["loops"]), "while-do"),
        brackets=row["functionBrackets"],
        returns=keywords.get("return", "return"),
    )


def sheet_of(row: dict[str, Any]) -> Sheet:
    drawn = row["comparisons"].replace("<>", "!=").split()
    return Sheet(
        name=row["name"],
        dialect=row["dialect"],
        spelling=spelling_of(row),
        loops=tuple(row["loops"]),
        comparisons=tuple(each for each in COMPARISONS if each in drawn),
        has_functions=bool(row["functionBrackets"]),
        has_results=row["hasResults"],
        has_strings=row["hasStrings"],
        dialect_has_main_without_braces=row["dialectHasMainWithoutBraces"],
    )


def read_sheets(table: str) -> dict[str, Sheet]:
    """Returns the sheets by name, from the JSON of tools/support/describe/Sheets.cpp."""
    return {row["name"]: sheet_of(row) for row in json.loads(table)}


@dataclass(frozen=True)
class Language:
    """A language is what one compiler takes. The defaults give programs that mean the same in all."""

    sheet: Sheet
    spelling: Spelling
    # `int / int` is "truncate" or "exact", or "" if that is not known.
    division: str = ""
    stores_int_in_float: bool = False
    locals_hide_globals: bool = False
