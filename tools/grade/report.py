"""This module writes the results for a person to read."""

from __future__ import annotations

import os
import sys
import textwrap

from .messages import say
from .results import Failure, Results
from .syntax_tree import Value

RESULTS = ("passed", "failed", "unknown")


def choices_of(results: Results) -> dict[str, str]:
    """Returns each choice under the name of the option that would make it."""
    profile = results.profile
    language, sheet = profile.language, profile.language.sheet
    found = {
        "extension": os.path.splitext(results.file)[1],
        "loop": language.spelling.loop if sheet.loops else "",
        "return": language.spelling.returns if sheet.has_results else "",
        "division": language.division,
        "int-to-float": "yes" if language.stores_int_in_float else "no",
        "hiding": ("yes" if language.locals_hide_globals else "no") if sheet.has_functions else "",
        "print": profile.print_style,
        "decimals": str(profile.decimals),
    }
    return {key: value for key, value in found.items() if value}


def title_of(failure: Failure, lang: str) -> str:
    subject = failure.subject
    if failure.kind in ("accepted", "departure"):
        subject = say(lang, subject if failure.kind == "accepted" else "the " + subject)
    return say(lang, failure.kind, subject)


def spelt(values: list[Value]) -> list[str]:
    return [each if isinstance(each, str) else f"{each:.10g}" for each in values]


def details_of(failure: Failure, lang: str) -> str:
    def block(text: str) -> str:
        return textwrap.indent(text.rstrip(), "    ")

    parts = [block(failure.program)]
    if failure.expected is not None:
        rows = [(say(lang, "expected"), failure.expected), (say(lang, "actual"), failure.actual or [])]
        parts.append(
            "\n".join(
                f"  {label:13}{'  '.join(spelt(values)) or say(lang, 'nothing')}" for label, values in rows
            )
        )
    for heading, text in [
        ("said", failure.said),
        ("quadruples", failure.quadruples),
        ("goes on" if failure.kind == "departure" else "refusal", failure.instead),
    ]:
        if text:
            parts.append(f"  {say(lang, heading)}\n{block(text)}")
    return "\n\n".join(parts)


def describe(results: Results, lang: str) -> str:
    choices = [f"  {say(lang, key):38}--{key}={value}" for key, value in choices_of(results).items()]
    parts = ["\n".join([say(lang, "choices"), *choices])]
    parts += [say(lang, "markers")] * bool(results.failures)
    for number, failure in enumerate(results.failures, 1):
        parts += [
            say(lang, "failure", number, say(lang, failure.topic), title_of(failure, lang)),
            details_of(failure, lang),
        ]
        if results.cases_of(failure) > 1:
            parts.append("  " + say(lang, "same cause", results.cases_of(failure) - 1))

    rows = [[say(lang, each) for each in ("topic", *RESULTS)]]
    rows += (
        [say(lang, topic), *(str(results.count(topic, each)) for each in RESULTS)]
        for topic in results.topics
    )
    parts.append("\n".join("{:28}{:>8}{:>8}{:>13}".format(*row) for row in rows))
    if any(each.result == "unknown" for each in results.verdicts):
        parts.append(say(lang, "why unknown"))
    parts.append(
        say(lang, "summary", len(results.failures), results.runs, results.shrinking_runs, results.seed)
    )
    return "\n\n".join(parts)


class ProgressBar:
    """The bar shows only on a terminal."""

    WIDTH = 30

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def show(self, topic: str, done: int, total: int) -> None:
        filled = min(self.WIDTH * done // total, self.WIDTH)
        self.draw(f"[{'#' * filled:{self.WIDTH}}] {say(self.lang, topic)}")

    def draw(self, text: str = "") -> None:
        if sys.stderr.isatty():
            print(f"\r{text:{self.WIDTH + 35}}\r", end="", file=sys.stderr, flush=True)
