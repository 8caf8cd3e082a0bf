"""Finds out, by small programs, how a compiler is read and spelt, and what its author chose."""

from __future__ import annotations

import itertools
import os
import re
import time
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from .compiler import Compiler
from .notation import parse
from .program import Program, Value
from .reading import Reader, possible_readers
from .sheets import Language, Sheet
from .spelling import LOOPS, RETURNS, Spelling
from .trial import Trial, try_program
from .words import CannotTest

# It prints one value twice and another never, so that no dump of its memory looks like its output.
FIRST_PROGRAM = parse("a: int; b: int; a = 11 + 6; print(a); print(a); b = a + 30; a = b + 4; print(a)")
FIRST_OUTPUT: list[Value] = [17, 17, 51]

PRINT_STYLES = ("line", "spaced", "each", "raw")
ALL_DECIMALS = 6


@dataclass(frozen=True)
class Departure:
    """A part of the sheet that the compiler takes only in another spelling."""

    part: str
    topic: str
    refused: Trial
    taken: Trial


@dataclass
class Habits:
    language: Language
    readers: list[Reader] = field(default_factory=list)
    print_style: str = ""
    print_probe: Trial = field(init=False)
    decimals: int = ALL_DECIMALS
    departures: list[Departure] = field(default_factory=list)
    # Of the first program that ran.
    status: int = 0
    complaints: int = 0
    seconds: float = 0


def combinations(**choices: Iterable[Any]) -> list[dict[str, Any]]:
    return [dict(zip(choices, each)) for each in itertools.product(*choices.values())]


class Prober:
    def __init__(self, compiler: Compiler, sheet: Sheet, given: dict[str, Any]) -> None:
        """`given` has the choices that options have made."""
        self.compiler, self.sheet, self.given = compiler, sheet, given
        self.habits = Habits(Language(sheet, sheet.spelling))

    @property
    def spelling(self) -> Spelling:
        return self.habits.language.spelling

    def learn(self, **facts: Any) -> None:
        self.habits.language = replace(self.habits.language, **facts)

    def attempt(self, text: str | Program, spelling: Spelling | None = None) -> Trial:
        program = parse(text) if isinstance(text, str) else text
        return try_program(self.compiler, program, spelling or self.spelling, self.habits.readers)

    def nearest_first(self, changes: list[dict[str, Any]]) -> list[Spelling]:
        def distance(change: dict[str, Any]) -> int:
            return len([key for key in change if getattr(self.spelling, key) != change[key]])

        return list(dict.fromkeys(replace(self.spelling, **each) for each in sorted(changes, key=distance)))

    def calibrate(self, spelling: Spelling) -> Trial:
        """Keeps each reader that finds exactly the first program's output."""
        start = time.monotonic()
        trial = try_program(self.compiler, FIRST_PROGRAM, spelling, [])
        if trial.outcome.stopped_for:
            raise CannotTest("first " + trial.outcome.stopped_for, trial.source, trial.last_words())
        readers = [
            each
            for each in possible_readers(trial.outcome, trial.marked)
            if replace(trial, readings=[each.read(trial.outcome, trial.marked)]).prints(FIRST_OUTPUT)
        ]
        if readers:
            self.habits = Habits(
                Language(self.sheet, spelling),
                readers,
                status=trial.outcome.status,
                complaints=trial.complaints,
                seconds=time.monotonic() - start,
            )
        return trial

    def find_outline(self, may_rename: bool) -> None:
        drawn = self.sheet.spelling
        first = self.calibrate(drawn)
        # A compiler that wants an extension usually names it.
        said = first.outcome.output + first.outcome.errors
        for extension in re.findall(r"(?<![\w.])\.[a-z]{2,12}\b", said)[:1] if may_rename else []:
            if not self.habits.readers:
                self.compiler.file = os.path.splitext(self.compiler.file)[0] + extension
                first = self.calibrate(drawn)
        outlines = self.nearest_first(
            combinations(
                has_main=[True, False][: 2 - drawn.has_main],
                has_end=[True, False],
                var_word=["var", "vars"],
                has_main_braces=[True, False][: 1 + drawn.is_spanish],
            )
        )
        for outline in outlines if not self.habits.readers else []:
            trial = first if outline == drawn else self.calibrate(outline)
            if (
                not self.habits.readers
                and str(trial.marked.first) in trial.outcome.output + trial.outcome.errors
            ):
                trial = self.calibrate(replace(outline, prints_spaces=True))
            if self.habits.readers:
                self.habits.departures += [Departure("outline", "expressions", first, trial)] * (
                    outline != drawn
                )
                return
        if not self.habits.readers:
            raise CannotTest("no output", first.source, first.last_words())

    def choose(
        self,
        part: str,
        topic: str,
        text: str,
        changes: list[dict[str, Any]],
        on_sheet: list[dict[str, Any]] | None = None,
    ) -> None:
        """Takes the first spelling that runs without a complaint. Whether it runs right is for the tests."""
        allowed = self.nearest_first(on_sheet or [{}])
        trials: dict[Spelling, Trial] = {}
        for spelling in dict.fromkeys(allowed + self.nearest_first(changes)):
            trial = trials[spelling] = self.attempt(text, spelling)
            if trial.has_run and trial.complaints <= self.habits.complaints:
                break
            # It started, so the complaint is more likely a crash than a refusal.
            if trial.has_run and not trial.seen.has_ended:
                break
        else:
            spelling = next((each for each in trials if trials[each].has_run), allowed[0])
        if spelling not in allowed:
            self.habits.departures.append(Departure(part, topic, trials[allowed[0]], trials[spelling]))
        self.learn(spelling=spelling)

    def find_spelling(self) -> None:
        ends = [";", ""]
        self.choose("variables", "expressions", "a: int; x: float; a = 1", combinations(repeats_var=[True]))
        self.choose("if", "conditions", "a: int\nif 1 < 2:\n a = 1\na = 2", combinations(after_if=ends))
        self.choose("unequal", "conditions", "a: int\nif 1 != 2:\n a = 1", combinations(unequal=["!=", "<>"]))
        if self.sheet.loops:
            loops = [self.given["loop"]] if self.given["loop"] else LOOPS
            self.choose(
                "loop",
                "loops",
                "a: int; a = 0\nwhile a < 1:\n a = a + 1\na = 2",
                combinations(loop=loops, after_loop=ends),
                combinations(loop=loops if self.given["loop"] else self.sheet.loops),
            )
        if self.sheet.has_functions:
            self.choose(
                "function",
                "functions",
                "a: int\ndef f(p: int):\n t: int\n t = p\nf(1)",
                combinations(
                    brackets=["[]", "{}", "", "merged"], after_function=ends, after_parameters=["", ":"]
                ),
            )
        if self.sheet.has_results:
            words = [self.given["returns"]] if self.given["returns"] else RETURNS
            self.choose(
                "return",
                "functions",
                "a: int\ndef f(p: int) -> int:\n return p\na = f(1)",
                [],
                combinations(returns=words, parenthesises_result=[False, True]),
            )

    def find_printing(self) -> None:
        trial = self.attempt("a: int; print(2.0 / 3.0)")
        for has_comma in (False, True):
            readers = [replace(each, has_decimal_comma=has_comma) for each in self.habits.readers]
            values = readers[0].read(trial.outcome, trial.marked).values
            if len(values) == 1 and isinstance(values[0], float) and abs(values[0] - 2 / 3) < 0.07:
                self.habits.readers = readers
                self.habits.decimals = min(len(str(values[0])) - len("0."), ALL_DECIMALS)
        self.habits.decimals = self.given["decimals"] or self.habits.decimals

        trial = self.attempt(
            "a: int; print(9000 + 61, 9000 + 72); print(9000 + 83)",
            replace(self.spelling, prints_spaces=False),
        )
        self.habits.print_probe = trial
        gaps = re.search(r"9061(.*?)9072(.*?)9083", self.habits.readers[0].text(trial.outcome), re.DOTALL)
        if gaps:
            self.habits.print_style = (
                "each"
                if "\n" in gaps[1]
                else "raw"
                if "\n" not in gaps[2]
                else "spaced"
                if gaps[1]
                else "line"
            )

    def find_meaning(self) -> None:
        divides_exactly = self.attempt("a: int; print(7 / 2)").prints([3.5], self.habits.decimals)
        converts = self.attempt("x: float; x = 3").has_run
        hides = self.sheet.has_functions and self.attempt("a: int\ndef f():\n a: int\n a = 1\nf()").has_run
        self.learn(
            division=self.given["division"] or ("exact" if divides_exactly else "truncate"),
            stores_int_in_float=self.given["int_to_float"] == "yes"
            if self.given["int_to_float"]
            else converts,
            locals_hide_globals=self.given["hiding"] == "yes" if self.given["hiding"] else hides,
        )

    def run(self, may_rename: bool) -> Habits:
        self.find_outline(may_rename)
        self.find_spelling()
        self.find_printing()
        self.find_meaning()
        return self.habits
