"""Probes are small programs that find a compiler's spelling, its output, and its author's choices."""

from __future__ import annotations

import itertools
import os
import re
import time
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from .compiler import Compiler
from .execution import Execution, execute
from .messages import CannotTest
from .output_reader import Reader, possible_readers
from .python_notation import parse
from .sheets import Language, Sheet
from .spelling import LOOPS, RETURNS, Spelling
from .syntax_tree import Program, Value

# The first program prints one value twice and another never, so that no dump of its memory looks like its
# output.
FIRST_PROGRAM = parse("a: int; b: int; a = 11 + 6; print(a); print(a); b = a + 30; a = b + 4; print(a)")
FIRST_OUTPUT: list[Value] = [17, 17, 51]

PRINT_STYLES = ("line", "spaced", "each", "raw")
ALL_DECIMALS = 6


@dataclass(frozen=True)
class Departure:
    """A departure is a part of the sheet that the compiler takes only in another spelling."""

    part: str
    topic: str
    refused: Execution
    taken: Execution


@dataclass
class CompilerProfile:
    """A profile holds all that the probes have found out about a compiler."""

    language: Language
    readers: list[Reader] = field(default_factory=list)
    print_style: str = ""
    print_probe: Execution = field(init=False)
    decimals: int = ALL_DECIMALS
    departures: list[Departure] = field(default_factory=list)
    # These three are measured on the first program that ran.
    status: int = 0
    complaints: int = 0
    seconds: float = 0


def combinations(**choices: Iterable[Any]) -> list[dict[str, Any]]:
    return [dict(zip(choices, each)) for each in itertools.product(*choices.values())]


class Prober:
    def __init__(self, compiler: Compiler, sheet: Sheet, given: dict[str, Any]) -> None:
        """`given` has the choices that options have made."""
        self.compiler, self.sheet, self.given = compiler, sheet, given
        self.profile = CompilerProfile(Language(sheet, sheet.spelling))

    @property
    def spelling(self) -> Spelling:
        return self.profile.language.spelling

    def learn(self, **facts: Any) -> None:
        self.profile.language = replace(self.profile.language, **facts)

    def attempt(self, text: str | Program, spelling: Spelling | None = None) -> Execution:
        program = parse(text) if isinstance(text, str) else text
        return execute(self.compiler, program, spelling or self.spelling, self.profile.readers)

    def nearest_first(self, changes: list[dict[str, Any]]) -> list[Spelling]:
        def distance(change: dict[str, Any]) -> int:
            return len([key for key in change if getattr(self.spelling, key) != change[key]])

        return list(dict.fromkeys(replace(self.spelling, **each) for each in sorted(changes, key=distance)))

    def calibrate(self, spelling: Spelling) -> Execution:
        """Keeps each reader that finds exactly the first program's output."""
        start = time.monotonic()
        execution = execute(self.compiler, FIRST_PROGRAM, spelling, [])
        outcome, marked = execution.outcome, execution.marked
        if outcome.stopped_for:
            raise CannotTest("first " + outcome.stopped_for, execution.source, execution.last_lines())
        readers = [
            each
            for each in possible_readers(outcome, marked)
            if replace(execution, readings=[each.read(outcome, marked)]).prints(FIRST_OUTPUT)
        ]
        if readers:
            self.profile = CompilerProfile(
                Language(self.sheet, spelling),
                readers,
                status=outcome.status,
                complaints=execution.complaints,
                seconds=time.monotonic() - start,
            )
        return execution

    def find_outline(self, may_rename: bool) -> None:
        drawn = self.sheet.spelling
        first = self.calibrate(drawn)
        # A compiler that wants an extension usually names it.
        said = first.outcome.output + first.outcome.errors
        for extension in re.findall(r"(?<![\w.])\.[a-z]{2,12}\b", said)[:1] if may_rename else []:
            if not self.profile.readers:
                self.compiler.file = os.path.splitext(self.compiler.file)[0] + extension
                first = self.calibrate(drawn)
        outlines = self.nearest_first(
            combinations(
                has_main=[True, False][: 2 - drawn.has_main],
                has_end=[True, False],
                var_word=["var", "vars"],
                has_main_braces=[True, False][: 1 + self.sheet.dialect_has_main_without_braces],
            )
        )
        for outline in outlines if not self.profile.readers else []:
            execution = first if outline == drawn else self.calibrate(outline)
            if (
                not self.profile.readers
                and str(execution.marked.first) in execution.outcome.output + execution.outcome.errors
            ):
                execution = self.calibrate(replace(outline, prints_spaces=True))
            if self.profile.readers:
                self.profile.departures += [Departure("outline", "expressions", first, execution)] * (
                    outline != drawn
                )
                return
        if not self.profile.readers:
            raise CannotTest("no output", first.source, first.last_lines())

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
        executions: dict[Spelling, Execution] = {}
        for spelling in dict.fromkeys(allowed + self.nearest_first(changes)):
            execution = executions[spelling] = self.attempt(text, spelling)
            if execution.has_run and execution.complaints <= self.profile.complaints:
                break
            # The program started, so the complaint is more likely a crash than a refusal.
            if execution.has_run and not execution.reading.has_ended:
                break
        else:
            spelling = next((each for each in executions if executions[each].has_run), allowed[0])
        if spelling not in allowed:
            departure = Departure(part, topic, executions[allowed[0]], executions[spelling])
            self.profile.departures.append(departure)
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
        execution = self.attempt("a: int; print(2.0 / 3.0)")
        for has_comma in (False, True):
            readers = [replace(each, has_decimal_comma=has_comma) for each in self.profile.readers]
            values = readers[0].read(execution.outcome, execution.marked).values
            if len(values) == 1 and isinstance(values[0], float) and abs(values[0] - 2 / 3) < 0.07:
                self.profile.readers = readers
                self.profile.decimals = min(len(str(values[0])) - len("0."), ALL_DECIMALS)
        self.profile.decimals = self.given["decimals"] or self.profile.decimals

        execution = self.attempt(
            "a: int; print(9000 + 61, 9000 + 72); print(9000 + 83)",
            replace(self.spelling, prints_spaces=False),
        )
        self.profile.print_probe = execution
        printed = self.profile.readers[0].text(execution.outcome)
        gaps = re.search(r"9061(.*?)9072(.*?)9083", printed, re.DOTALL)
        if gaps:
            self.profile.print_style = (
                "each"
                if "\n" in gaps[1]
                else "raw"
                if "\n" not in gaps[2]
                else "spaced"
                if gaps[1]
                else "line"
            )

    def find_meaning(self) -> None:
        divides_exactly = self.attempt("a: int; print(7 / 2)").prints([3.5], self.profile.decimals)
        converts = self.attempt("x: float; x = 3").has_run
        hides = self.sheet.has_functions and self.attempt("a: int\ndef f():\n a: int\n a = 1\nf()").has_run
        self.learn(
            division=self.given["division"] or ("exact" if divides_exactly else "truncate"),
            stores_int_in_float=self.given["int_to_float"] == "yes"
            if self.given["int_to_float"]
            else converts,
            locals_hide_globals=self.given["hiding"] == "yes" if self.given["hiding"] else hides,
        )

    def run(self, may_rename: bool) -> CompilerProfile:
        self.find_outline(may_rename)
        self.find_spelling()
        self.find_printing()
        self.find_meaning()
        return self.profile
