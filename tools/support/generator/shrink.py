"""This module lists the ways to drop lines from a failing program, for duckc-grade's reduction to try.

It only counts brackets, so it works on the text of any dialect. The steps of tools/grade/shrink.py need a
syntax tree, which these programs do not have.
"""

from collections.abc import Callable, Iterator

from grade.reduction import minimise

from .case import Case


def smaller(lines: list[str], start: int) -> Iterator[list[str]]:
    """Yields the lines without the statement at `start`, and with only its body left."""
    depth = 0
    for end in range(start, len(lines)):
        depth += lines[end].count("{") - lines[end].count("}")
        depth += lines[end].count("[") - lines[end].count("]")
        if depth < 0:
            return
        if depth == 0:
            yield lines[:start] + lines[end + 1:]
            if end > start:
                yield lines[:start] + lines[start + 1:end] + lines[end + 1:]
            return


def candidates_for(lines: list[str]) -> list[list[str]]:
    """The last lines go first, since they may use what the earlier ones declare or set."""
    return [each for start in reversed(range(len(lines))) for each in smaller(lines, start)]


def shrink(case: Case, still_fails: Callable[[Case], bool]) -> Case:
    """Drops statements, functions and declarations for as long as the fault stays."""
    def case_of(lines: list[str]) -> Case:
        return Case("".join(lines), case.input)

    return case_of(minimise(case.source.splitlines(keepends=True), candidates_for,
                            lambda lines: still_fails(case_of(lines))))
