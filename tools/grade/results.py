"""These classes hold what a grading found. The fields of Failure are also those of the JSON report."""

from __future__ import annotations

from dataclasses import dataclass, field

from .probes import CompilerProfile
from .syntax_tree import Value

WRONG_PROGRAMS = "wrong programs"
CONDUCT = "conduct"


@dataclass
class Failure:
    topic: str
    # The kind is "output", "stopped", "refused", "hang", "flood", "accepted", "departure", "children" or
    # "layout".
    kind: str
    program: str
    # The subject is the mistake for "accepted", the part of the sheet for "departure", and the style that was
    # demanded for "layout".
    subject: str = ""
    expected: list[Value] | None = None
    actual: list[Value] | None = None
    # This is the end of what the compiler printed.
    said: str = ""
    quadruples: str = ""
    # This is duckc's message for "accepted", and the program in the student's spelling for "departure".
    instead: str = ""


@dataclass(frozen=True)
class Verdict:
    topic: str
    name: str
    # The result is "passed", "failed" or "unknown".
    result: str
    failure: Failure | None = None


@dataclass
class Results:
    profile: CompilerProfile
    seed: int
    file: str
    verdicts: list[Verdict] = field(default_factory=list)
    # There is one failure for each cause.
    failures: list[Failure] = field(default_factory=list)
    runs: int = 0
    shrinking_runs: int = 0

    def count(self, topic: str, result: str) -> int:
        return sum(each.topic == topic and each.result == result for each in self.verdicts)

    def cases_of(self, failure: Failure) -> int:
        return sum(each.failure is failure for each in self.verdicts)

    @property
    def topics(self) -> list[str]:
        order = [*self.profile.language.sheet.topics, WRONG_PROGRAMS, CONDUCT]
        return [each for each in order if any(verdict.topic == each for verdict in self.verdicts)]

    @property
    def status(self) -> int:
        return 1 if self.failures else 2 if any(each.result == "unknown" for each in self.verdicts) else 0
