"""This module finds and stops a process and its descendants, on Linux and macOS."""

from __future__ import annotations

import os
import signal
import subprocess
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any


class ProcessTree:
    """The processes share a group. On Linux, an inherited mark also finds one that leaves it."""

    def __init__(self, command: list[str], environment: dict[str, str], **options: Any) -> None:
        self.mark = uuid.uuid4().hex
        self.parent: subprocess.Popen[bytes] = subprocess.Popen(
            command, env={**environment, "DUCK_GRADE_RUN": self.mark}, start_new_session=True, **options
        )

    def marked(self) -> list[int]:
        found = []
        for path in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if self.mark.encode() in (path / "environ").read_bytes():
                    found.append(int(path.name))
        return found

    def is_alive(self) -> bool:
        if Path("/proc/self").exists():
            return bool(self.marked())
        with suppress(OSError):
            os.killpg(self.parent.pid, 0)
            return True
        return False

    def kill(self) -> None:
        with suppress(OSError):
            os.killpg(self.parent.pid, signal.SIGKILL)
        for process in self.marked():
            with suppress(OSError):
                os.kill(process, signal.SIGKILL)
