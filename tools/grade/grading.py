"""The grader runs the topics in order, and reduces what fails to one small program for each cause."""

from __future__ import annotations

import random
import time
from collections.abc import Callable

from .compiler import Compiler
from .execution import Execution, execute
from .fairness import is_fair
from .features import cause_in, features_of
from .fixed_programs import fixed_programs
from .generated_programs import generate
from .messages import CannotTest
from .output_reader import with_markers
from .probes import CompilerProfile
from .reference import Reference
from .results import CONDUCT, WRONG_PROGRAMS, Failure, Results, Verdict
from .shrink import shrink, tidied
from .syntax_tree import Program
from .wrong_programs import Mistake, mistakes_for

# The shrinking of one failure ends at whichever of these limits comes first.
MOST_SHRINKING_RUNS = 200
MOST_SHRINKING_SECONDS = 30


class Grader:
    def __init__(
        self, compiler: Compiler, profile: CompilerProfile, duckc: list[str], seed: int, lang: str
    ) -> None:
        self.compiler, self.profile, self.language, self.lang = compiler, profile, profile.language, lang
        self.reference = Reference(duckc, self.language)
        self.results = Results(profile, seed, compiler.file)
        self.causes: list[tuple[frozenset[str], Failure]] = []

    def run(self, generated: int, on_progress: Callable[[str, int, int], None]) -> Results:
        topics = self.language.sheet.topics
        fixed = {
            topic: [tidied(each) for each in fixed_programs(topic) if is_fair(each, self.language)]
            for topic in topics
        }
        mistakes = [each for each in mistakes_for(self.language) if is_fair(each.right, self.language)]
        total = sum(map(len, fixed.values())) + generated * len(topics) + len(mistakes)

        def note(verdict: Verdict) -> None:
            self.results.verdicts.append(verdict)
            on_progress(verdict.topic, len(self.results.verdicts), total)

        for each in self.profile.departures:
            self.report(
                Failure(
                    each.topic,
                    "departure",
                    each.refused.source,
                    each.part,
                    said=each.refused.last_lines(),
                    instead=each.taken.source,
                )
            )
        for topic in topics:
            for number, program in enumerate(fixed[topic], 1):
                note(self.test(topic, f"fixed {number}", program))
        for topic in topics:
            rng = random.Random(f"{self.results.seed} {topic}")
            for number in range(1, generated + 1):
                note(self.test(topic, f"generated {number}", self.fresh_program(topic, rng)))
        for number, mistake in enumerate(mistakes, 1):
            note(self.test_refusal(f"{mistake.name} {number}", mistake))
        if self.compiler.left_children_after:
            self.report(Failure(CONDUCT, "children", self.compiler.left_children_after))
        self.results.runs = self.compiler.runs - self.results.shrinking_runs
        return self.results

    def demand_style(self, style: str) -> None:
        if self.profile.print_style != style:
            self.report(
                Failure(
                    "printing",
                    "layout",
                    self.profile.print_probe.source,
                    style,
                    said=self.profile.print_probe.last_lines(),
                )
            )
        self.profile.print_style = style

    def report(self, failure: Failure) -> None:
        """Records a failure that no test program found."""
        self.results.failures.append(failure)
        self.results.verdicts.append(
            Verdict(failure.topic, f"{failure.kind} {failure.subject}".strip(), "failed", failure)
        )

    def known_causes(self, program: Program) -> list[Failure]:
        """Returns the known failures that could explain the program's, with the most specific first."""
        features = features_of(program)
        return [
            failure
            for cause, failure in sorted(self.causes, key=lambda each: -len(each[0]))
            if cause <= features
        ]

    def fresh_program(self, topic: str, rng: random.Random) -> Program:
        """Returns a program that meets few of the faults found so far, since those would hide others."""
        programs = [generate(self.language, topic, rng) for _ in range(8 if self.causes else 1)]
        return min(programs, key=lambda each: len(self.known_causes(each)))

    def attempt(self, program: Program, seconds: float | None = None) -> Execution:
        return execute(self.compiler, program, self.language.spelling, self.profile.readers, seconds)

    def fault(self, topic: str, program: Program, seconds: float | None = None) -> Failure | None:
        expected = self.reference.output(program)
        if expected is None:
            raise CannotTest("duckc failed", self.reference.refusal(program, self.lang))
        execution = self.attempt(program, seconds)
        if execution.prints(expected, self.profile.decimals):
            return None
        kind = execution.outcome.stopped_for or (
            "refused" if not execution.has_run else "output" if execution.reading.has_ended else "stopped"
        )
        return Failure(
            topic,
            kind,
            execution.source,
            expected=expected,
            actual=execution.reading.values[: len(expected) + 10],
            said="" if kind == "output" else execution.last_lines(),
        )

    def test(self, topic: str, name: str, program: Program) -> Verdict:
        known = self.known_causes(program)
        # To wait for each of many programs to be stopped would take long, and tell nothing new.
        if any(each.kind in ("hang", "flood") for each in known):
            return Verdict(topic, name, "unknown")
        failure = self.fault(topic, program)
        if not failure:
            return Verdict(topic, name, "passed")
        if not known:
            program, failure = self.shrunk(program, failure)
            known = self.known_causes(program)
        if not known:
            failure.quadruples = self.reference.quadruples(with_markers(program).program)
            self.causes.append((cause_in(program), failure))
            self.results.failures.append(failure)
        return Verdict(topic, name, "failed", known[0] if known else failure)

    def shrunk(self, program: Program, failure: Failure) -> tuple[Program, Failure]:
        first_run, deadline = self.compiler.runs, time.monotonic() + MOST_SHRINKING_SECONDS
        timeout = min(self.compiler.seconds, 0.5 + 5 * self.profile.seconds)
        tried: set[str] = set()

        def still_fails(smaller: Program) -> bool:
            nonlocal failure
            if (
                self.compiler.runs - first_run >= MOST_SHRINKING_RUNS
                or time.monotonic() > deadline
                or repr(smaller) in tried
                or not is_fair(smaller, self.language)
            ):
                return False
            tried.add(repr(smaller))
            try:
                found = self.fault(failure.topic, smaller, timeout)
            except CannotTest:
                return False  # The smaller program has a mistake in a part that does not run.
            if found is None or (
                found.kind != failure.kind and {found.kind, failure.kind} & {"refused", "hang", "flood"}
            ):
                return False
            failure = found
            return True

        program = shrink(program, still_fails)
        self.results.shrinking_runs += self.compiler.runs - first_run
        return program, failure

    def test_refusal(self, name: str, mistake: Mistake) -> Verdict:
        right = self.test(WRONG_PROGRAMS, name, mistake.right)
        if right.result != "passed":
            is_news = right.failure and not self.results.cases_of(right.failure)
            return right if is_news else Verdict(WRONG_PROGRAMS, name, "unknown")
        execution = self.attempt(mistake.wrong)
        outcome = execution.outcome
        is_error = outcome.status not in (0, self.profile.status)
        # A compiler that recovers from an error may run the rest, and still end with a failing status.
        if not outcome.stopped_for and (not execution.has_run or (is_error and execution.reading.has_ended)):
            is_silent = not is_error and not (outcome.output + outcome.errors).strip()
            return Verdict(WRONG_PROGRAMS, name, "unknown" if is_silent else "passed")
        kind = outcome.stopped_for or "accepted"
        failure = next(
            (each for each in self.results.failures if (each.kind, each.subject) == (kind, mistake.name)),
            None,
        )
        if not failure:
            failure = Failure(
                WRONG_PROGRAMS,
                kind,
                execution.source,
                mistake.name,
                said=execution.last_lines(),
                instead=self.reference.refusal(mistake.wrong, self.lang),
            )
            self.results.failures.append(failure)
        return Verdict(WRONG_PROGRAMS, name, "failed", failure)
