"""This module runs a command without a shell, and stops all that it started if it hangs or floods."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO

if sys.platform == "win32":
    from .process_tree_windows import ProcessTree
else:
    from .process_tree_posix import ProcessTree

MOST_BYTES = 1 << 20
# A child may need a moment to notice that its parent is gone.
GRACE_SECONDS = 0.5


@dataclass(frozen=True)
class Outcome:
    output: str
    errors: str
    status: int
    # The reason is "hang" or "flood", or "" if the process ended by itself.
    stopped_for: str = ""
    left_children: bool = False


def text_of(file: IO[bytes], stopped_for: str) -> str:
    """Returns the file's text, or only its start if the process had to be stopped."""
    file.seek(0)
    return file.read(1 << 16 if stopped_for else MOST_BYTES).decode(errors="replace").replace("\r\n", "\n")


def watch(process: subprocess.Popen[bytes], files: list[IO[bytes]], seconds: float) -> str:
    deadline = time.monotonic() + seconds
    while True:
        has_ended = process.poll() is not None
        if sum(os.fstat(each.fileno()).st_size for each in files) > MOST_BYTES:
            return "flood"
        if has_ended or time.monotonic() > deadline:
            return "" if has_ended else "hang"
        time.sleep(0.002)


def run(
    command: list[str],
    folder: Path,
    environment: dict[str, str],
    given: Path | None,
    seconds: float,
    grace: float = GRACE_SECONDS,
) -> Outcome:
    """The output goes to files, since a pipe stays open for as long as any child lives."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        with open(given or os.devnull, "rb") as source:
            tree = ProcessTree(command, environment, cwd=folder, stdin=source, stdout=output, stderr=errors)
        try:
            stopped_for = watch(tree.parent, [output, errors], seconds)
            deadline = time.monotonic() + grace
            while (has_children := not stopped_for and tree.is_alive()) and time.monotonic() < deadline:
                time.sleep(0.01)
        finally:
            tree.kill()
        return Outcome(
            text_of(output, stopped_for),
            text_of(errors, stopped_for),
            tree.parent.wait(),
            stopped_for,
            has_children,
        )
