"""What a grading found."""

from __future__ import annotations

from dataclasses import dataclass, field

from .probes import Habits
from .program import Value

WRONG_PROGRAMS = "wrong programs"
CONDUCT = "conduct"


@dataclass
class Failure:
    topic: str
    # "output", "stopped", "refused", "hang", "flood", "accepted", "departure", "children" or "layout".
    kind: str
    program: str
    # For "accepted" the mistake, for "departure" the part of the sheet, for "layout" the style asked for.
    subject: str = ""
    expected: list[Value] | None = None
    actual: list[Value] | None = None
    # The end of what the compiler printed.
    said: str = ""
    quadruples: str = ""
    # For "accepted" duckc's message, and for "departure" the program in the student's spelling.
    instead: str = ""


@dataclass(frozen=True)
class Verdict:
    topic: str
    name: str
    # "passed", "failed" or "unknown".
    result: str
    failure: Failure | None = None


@dataclass
class Results:
    habits: Habits
    seed: int
    file: str
    verdicts: list[Verdict] = field(default_factory=list)
    # One for each cause.
    failures: list[Failure] = field(default_factory=list)
    runs: int = 0
    shrinking_runs: int = 0

    def count(self, topic: str, result: str) -> int:
        return sum(each.topic == topic and each.result == result for each in self.verdicts)

    def cases_of(self, failure: Failure) -> int:
        return sum(each.failure is failure for each in self.verdicts)

    @property
    def topics(self) -> list[str]:
        order = [*self.habits.language.sheet.topics, WRONG_PROGRAMS, CONDUCT]
        return [each for each in order if any(verdict.topic == each for verdict in self.verdicts)]

    @property
    def status(self) -> int:
        return 1 if self.failures else 2 if any(each.result == "unknown" for each in self.verdicts) else 0
