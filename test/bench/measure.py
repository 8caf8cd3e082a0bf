"""Times commands side by side, and compares what they print."""

import math
import os
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]


@dataclass(order=True)
class Cost:
    seconds: float
    output: bytes


def run(command: Command, folder: Path, given: Path | None = None) -> Cost:
    with open(given or os.devnull, "rb") as source, open(folder / "output", "wb") as sink:
        start = time.perf_counter()
        subprocess.run(command, stdin=source, stdout=sink, cwd=folder, check=True)
        seconds = time.perf_counter() - start
    return Cost(seconds, (folder / "output").read_bytes())


def race(commands: Sequence[Command], rounds: int, folder: Path,
         given: Path | None = None) -> list[Cost]:
    """Returns the best run of each command. They alternate, so that a busy moment hurts all alike."""
    runs = [[run(command, folder, given) for command in commands] for _ in range(rounds)]
    return [min(costs) for costs in zip(*runs)]


def peak_megabytes(command: Command, folder: Path, given: Path | None = None) -> float:
    # A child of Python would start with Python's own peak.
    run(["time", "--format=%M", "--output=peak", *command], folder, given)
    return int((folder / "peak").read_text()) / 1024


def require_same(name: str, ours: Cost, theirs: Cost) -> None:
    """C cannot print a float's shortest digits, so floats are compared as numbers."""
    def same(left: bytes, right: bytes) -> bool:
        return left == right or (b"." in left and math.isclose(float(left), float(right), rel_tol=1e-11))

    left, right = ours.output.split(), theirs.output.split()
    if not left or len(left) != len(right) or not all(map(same, left, right)):
        raise SystemExit(f"{name}: the outputs differ")
