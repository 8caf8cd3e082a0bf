"""An execution is one run of a program by the student's compiler, with what was read from its output."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from .compiler import Compiler
from .output_reader import COLOUR, MarkedProgram, Reader, Reading, with_markers
from .process import Outcome
from .spelling import Spelling
from .syntax_tree import Program, Value

# A parser that recovers from an error may run a program that it does not really take.
COMPLAINT = re.compile(r"error|extraneous|mismatched|missing|no viable", re.IGNORECASE)


@dataclass(frozen=True)
class Execution:
    source: str
    marked: MarkedProgram
    outcome: Outcome
    # There is one reading for each reader. Reports show the first.
    readings: list[Reading]

    @property
    def reading(self) -> Reading:
        return self.readings[0]

    @property
    def has_run(self) -> bool:
        return bool(self.outcome.stopped_for) or any(
            each.has_begun or each.has_ended for each in self.readings
        )

    @property
    def complaints(self) -> int:
        return len(COMPLAINT.findall(self.outcome.output + self.outcome.errors))

    def prints(self, expected: list[Value], decimals: int = 6) -> bool:
        """Compares by value, since a student may choose to print a float as 3 or as 3.00."""

        def same(found: Value, wanted: Value) -> bool:
            if isinstance(found, str) or isinstance(wanted, str) or float(wanted).is_integer():
                return found == wanted
            return math.isclose(found, wanted, rel_tol=1e-5, abs_tol=10**-decimals)

        return not self.outcome.stopped_for and any(
            each.has_begun
            and each.has_ended
            and len(each.values) == len(expected)
            and all(map(same, each.values, expected))
            for each in self.readings
        )

    def last_lines(self) -> str:
        """Returns the end of each stream, where a message or a crash would be."""
        lines = [
            line[:200]
            for stream in (self.outcome.output, self.outcome.errors)
            for line in COLOUR.sub("", stream).strip().splitlines()[-5:]
        ]
        return "\n".join("".join(each if each.isprintable() else " " for each in line) for line in lines)


def execute(
    compiler: Compiler,
    program: Program,
    spelling: Spelling,
    readers: list[Reader],
    seconds: float | None = None,
) -> Execution:
    marked = with_markers(program)
    source = spelling.write(marked.program)
    outcome = compiler.run(source, seconds)
    return Execution(source, marked, outcome, [each.read(outcome, marked) for each in readers])
