"""A reader finds what a program printed among a compiler's banners, dumps and traces.

Every test starts and ends by printing a marker, a sum that stands nowhere in its source. Only what comes
between the two counts, so an echo of the source or of its quadruples proves nothing. The markers
differ from program to program, so neither does the output of an earlier one.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

from .process import Outcome
from .syntax_tree import WORDS, Binary, Constant, Print, Program, Value

COLOUR = re.compile(r"\x1b\[[0-?]*[ -/]*[@-~]")
TOKEN = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3}(?!\d))?|" + "|".join(WORDS)
# Only punctuation may stand between the items of a line.
PUNCTUATION = re.compile(r"[\W_]*")


@dataclass(frozen=True)
class MarkedProgram:
    program: Program
    first: int
    last: int


def with_markers(program: Program) -> MarkedProgram:
    # A marker is above every value of a fair program, fits in 16 bits, and is unlike an address such as
    # 21003.
    digest = zlib.crc32(repr(program).encode())
    first = 20_000 + digest % 11 * 1000 + 500 + digest % 499
    start, end = (
        Print((Binary("+", Constant(each - 137), Constant(137)),)) for each in (first, first + 1000)
    )
    return MarkedProgram(replace(program, body=(start, *program.body, end)), first, first + 1000)


def values_in(text: str) -> list[Value]:
    return [each if each in WORDS else float(each) for each in re.findall(TOKEN, text)]


@dataclass(frozen=True)
class Reading:
    values: list[Value]
    has_begun: bool
    has_ended: bool


@dataclass(frozen=True)
class Reader:
    """A reader is one way of finding the program's output."""

    reads_errors: bool = False
    # If this pattern is not empty, only the lines that match it count, and of those only its group.
    line: str = ""
    # A dump of memory shows the markers too, before the output or after it.
    takes_last: bool = False
    has_decimal_comma: bool = False

    def text(self, outcome: Outcome) -> str:
        text = COLOUR.sub("", outcome.errors if self.reads_errors else outcome.output)
        if self.has_decimal_comma:
            text = re.sub(r"(?<=\d),(?=\d)", ".", text)
        if not self.line:
            return text
        matches = (re.fullmatch(self.line, each) for each in text.splitlines() if len(each) < 1000)
        return "\n".join(
            each[1] for each in matches if each and PUNCTUATION.fullmatch(re.sub(TOKEN, "", each[1]))
        )

    def read(self, outcome: Outcome, marked: MarkedProgram) -> Reading:
        values = values_in(self.text(outcome))
        starts = [at for at, each in enumerate(values) if each == marked.first]
        if not starts:
            return Reading([], False, marked.last in values)
        values = values[starts[-1 if self.takes_last else 0] + 1:]
        has_ended = marked.last in values
        return Reading(values[: values.index(marked.last)] if has_ended else values, True, has_ended)


def pattern_like(text: str) -> str:
    """Returns a pattern that matches the text even with other numbers and another alignment."""
    pieces = re.findall(r"\d+|\s+|.", text)
    return "".join(
        r"\d+" if each.isdigit() else r"\s*" if each.isspace() else re.escape(each) for each in pieces
    )


def possible_readers(outcome: Outcome, marked: MarkedProgram) -> Iterator[Reader]:
    """Each line that shows the first marker suggests what the lines of output look like."""
    for reads_errors in (False, True):
        lines = [each for each in Reader(reads_errors).text(outcome).splitlines() if len(each) < 200]
        found = [re.search(rf"^(.*?)\b{marked.first}(?:[.,]0+)?\b(.*)", each) for each in lines]
        patterns = {f"{pattern_like(each[1])}(.*?){pattern_like(each[2])}" for each in found if each}
        for line in ["", *sorted(patterns, key=lambda each: (len(each), each))]:
            yield from (Reader(reads_errors, line, takes_last) for takes_last in (False, True))
