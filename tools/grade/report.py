"""The results, for a person."""

from __future__ import annotations

import os
import sys
import textwrap

from .program import Value
from .results import Failure, Results
from .words import say

RESULTS = ("passed", "failed", "unknown")


def choices_of(results: Results) -> dict[str, str]:
    """By the name of the option that would make each."""
    habits = results.habits
    language, sheet = habits.language, habits.language.sheet
    found = {
        "extension": os.path.splitext(results.file)[1],
        "loop": language.spelling.loop if sheet.loops else "",
        "return": language.spelling.returns if sheet.has_results else "",
        "division": language.division,
        "int-to-float": "yes" if language.stores_int_in_float else "no",
        "hiding": ("yes" if language.locals_hide_globals else "no") if sheet.has_functions else "",
        "print": habits.print_style,
        "decimals": str(habits.decimals),
    }
    return {key: value for key, value in found.items() if value}


def title_of(failure: Failure, tongue: str) -> str:
    subject = failure.subject
    if failure.kind in ("accepted", "departure"):
        subject = say(tongue, subject if failure.kind == "accepted" else "the " + subject)
    return say(tongue, failure.kind, subject)


def spelt(values: list[Value]) -> list[str]:
    return [each if isinstance(each, str) else f"{each:.10g}" for each in values]


def details_of(failure: Failure, tongue: str) -> str:
    def block(text: str) -> str:
        return textwrap.indent(text.rstrip(), "    ")

    parts = [block(failure.program)]
    if failure.expected is not None:
        rows = [(say(tongue, "expected"), failure.expected), (say(tongue, "actual"), failure.actual or [])]
        parts.append(
            "\n".join(
                f"  {label:13}{'  '.join(spelt(values)) or say(tongue, 'nothing')}" for label, values in rows
            )
        )
    for heading, text in [
        ("said", failure.said),
        ("quadruples", failure.quadruples),
        ("goes on" if failure.kind == "departure" else "refusal", failure.instead),
    ]:
        if text:
            parts.append(f"  {say(tongue, heading)}\n{block(text)}")
    return "\n\n".join(parts)


def describe(results: Results, tongue: str) -> str:
    choices = [f"  {say(tongue, key):38}--{key}={value}" for key, value in choices_of(results).items()]
    parts = ["\n".join([say(tongue, "choices"), *choices])]
    parts += [say(tongue, "markers")] * bool(results.failures)
    for number, failure in enumerate(results.failures, 1):
        parts += [
            say(tongue, "failure", number, say(tongue, failure.topic), title_of(failure, tongue)),
            details_of(failure, tongue),
        ]
        if results.cases_of(failure) > 1:
            parts.append("  " + say(tongue, "same cause", results.cases_of(failure) - 1))

    rows = [[say(tongue, each) for each in ("topic", *RESULTS)]]
    rows += (
        [say(tongue, topic), *(str(results.count(topic, each)) for each in RESULTS)]
        for topic in results.topics
    )
    parts.append("\n".join("{:28}{:>8}{:>8}{:>13}".format(*row) for row in rows))
    if any(each.result == "unknown" for each in results.verdicts):
        parts.append(say(tongue, "why unknown"))
    parts.append(
        say(tongue, "summary", len(results.failures), results.runs, results.shrinking_runs, results.seed)
    )
    return "\n\n".join(parts)


class ProgressBar:
    """It shows only on a terminal."""

    WIDTH = 30

    def __init__(self, tongue: str) -> None:
        self.tongue = tongue

    def show(self, topic: str, done: int, total: int) -> None:
        filled = min(self.WIDTH * done // total, self.WIDTH)
        self.draw(f"[{'#' * filled:{self.WIDTH}}] {say(self.tongue, topic)}")

    def draw(self, text: str = "") -> None:
        if sys.stderr.isatty():
            print(f"\r{text:{self.WIDTH + 35}}\r", end="", file=sys.stderr, flush=True)
