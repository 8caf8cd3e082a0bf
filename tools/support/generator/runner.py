"""A runner runs one program in the VM and in other ways, and compares the outcomes."""

import os
import re
import shlex
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from .case import Case
from .pass_coverage import Statistics

ENDED = (0, 3)
STATISTIC = re.compile(rb"^statistic: ([^:\n]+): ([^:\n]+): (\d+)\n", re.MULTILINE)


@dataclass(frozen=True)
class Way:
    """A way says how to compile and run a program."""
    options: tuple[str, ...]
    # These are the words of DUCK_DEBUG.
    debug: tuple[str, ...] = ()
    # None stands for the duckc that is the reference.
    duckc: Path | None = None

    @property
    def environment(self) -> dict[str, str]:
        return {"DUCK_DEBUG": ",".join(self.debug), "DUCK_SEED": "1", "DUCK_OPEN": "0"}


REFERENCE = Way(("--vm",))
NATIVE = {
    "O2": Way(("-O2", "--cpu=x86-64"), ("verify-each", "stats")),
    "O0": Way(("-O0", "--cpu=x86-64"), ("verify-each",)),
    "O3": Way(("-O3", "--cpu=native"), ("verify-each",)),
    "check-guards": Way(("-O2", "--cpu=x86-64"), ("verify-each", "check-guards")),
    "check-facts": Way(("-O1", "--cpu=x86-64"), ("verify-each", "check-facts")),
}


@dataclass(frozen=True)
class Outcome:
    # The status is None if the program ran out of time.
    status: int | None
    output: bytes = b""
    errors: bytes = b""
    pictures: tuple[tuple[str, bytes], ...] = ()
    statistics: Statistics = field(default_factory=dict, compare=False)

    @property
    def ending(self) -> str:
        code = re.search(rb"\[([a-z-]+)\]$", self.errors, re.MULTILINE)
        return code[1].decode() if code else "no error"


@dataclass(frozen=True)
class Runner:
    duckc: Path
    extension: str
    seconds: float = 60

    def command(self, case: Case, way: Way, name: str) -> list[str]:
        return [str(way.duckc or self.duckc), "run", "-w", name, *case.options, *way.options]

    def shell_command(self, case: Case, way: Way, source: Path, typed: Path) -> str:
        settings = [f"{name}={value}" for name, value in way.environment.items() if value]
        return f"{shlex.join(settings + self.command(case, way, str(source)))} < {shlex.quote(str(typed))}"

    def run(self, case: Case, way: Way) -> Outcome:
        with tempfile.TemporaryDirectory() as folder:
            name = "case" + self.extension
            Path(folder, name).write_text(case.source, encoding="utf-8")
            try:
                done = subprocess.run(self.command(case, way, name), cwd=folder, input=case.input.encode(),
                                      capture_output=True, env={**os.environ, **way.environment},
                                      timeout=self.seconds, check=False)
            except subprocess.TimeoutExpired:
                return Outcome(None)
            pictures = sorted((each.name, each.read_bytes()) for each in Path(folder).glob("*.svg"))
        statistics = {(name.decode(), path.decode()): int(count)
                      for name, path, count in STATISTIC.findall(done.stderr)}
        errors = STATISTIC.sub(b"", done.stderr)
        return Outcome(done.returncode, done.stdout, errors, tuple(pictures), statistics)

    def first_to_differ(self, case: Case, reference: Outcome,
                        ways: list[Way]) -> tuple[Way | None, Statistics]:
        """Returns the first way that differs, if any, and the statistics of the ways up to it."""
        statistics: Statistics = {}
        for way in ways:
            # With no versioned loop there is no guard to check, and the code is that of plain -O2.
            versioning = [count for (name, _), count in statistics.items() if name == "version-loops"]
            if way == NATIVE["check-guards"] and versioning and not any(versioning):
                continue
            outcome = self.run(case, way)
            statistics |= outcome.statistics
            if outcome != reference:
                return way, statistics
        return None, statistics

    def differs(self, case: Case, way: Way) -> bool:
        reference = self.run(case, REFERENCE)
        return reference.status in ENDED and self.run(case, way) != reference
