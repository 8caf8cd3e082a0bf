"""Runs one program in the VM and in another way, and shrinks one on which they differ."""

import os
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from .case import Case

ENDED = (0, 3)


@dataclass(frozen=True)
class Way:
    """How to run a program."""
    options: tuple[str, ...]
    # None for the duckc that is the reference.
    duckc: Path | None = None


REFERENCE = Way(("--vm",))
NATIVE = [Way(("-O0", "--cpu=x86-64")), Way(("-O2", "--cpu=x86-64")), Way(("-O3", "--cpu=native"))]


@dataclass(frozen=True)
class Outcome:
    # None if it ran out of time.
    status: int | None
    output: bytes = b""
    errors: bytes = b""
    pictures: tuple[tuple[str, bytes], ...] = ()


@dataclass(frozen=True)
class Runner:
    duckc: Path
    extension: str
    seconds: float = 60

    def run(self, case: Case, way: Way) -> Outcome:
        with tempfile.TemporaryDirectory() as folder:
            name = "case" + self.extension
            Path(folder, name).write_text(case.source, encoding="utf-8")
            command = [str(way.duckc or self.duckc), "run", "-w", name, *case.options, *way.options]
            try:
                done = subprocess.run(command, cwd=folder, input=case.input.encode(), capture_output=True,
                                      env={**os.environ, "DUCK_SEED": "1", "DUCK_OPEN": "0"},
                                      timeout=self.seconds, check=False)
            except subprocess.TimeoutExpired:
                return Outcome(None)
            pictures = sorted((each.name, each.read_bytes()) for each in Path(folder).glob("*.svg"))
            return Outcome(done.returncode, done.stdout, done.stderr, tuple(pictures))

    def differs(self, case: Case, way: Way) -> bool:
        reference = self.run(case, REFERENCE)
        return reference.status in ENDED and self.run(case, way) != reference


def smaller(lines: list[str], start: int) -> Iterator[list[str]]:
    """The lines without the statement at `start`, and with only its body."""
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


def shrink(case: Case, still_fails: Callable[[Case], bool]) -> Case:
    """Drops statements, functions and declarations for as long as the fault stays."""
    lines = case.source.splitlines(keepends=True)
    size = 0
    while size != len(lines):
        size = len(lines)
        for start in reversed(range(size)):
            lines = next((each for each in smaller(lines, start)
                          if still_fails(Case("".join(each), case.input))), lines)
    return Case("".join(lines), case.input)
