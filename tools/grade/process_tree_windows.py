"""This module finds and stops a process and its descendants, on Windows."""

from __future__ import annotations

import ctypes
import subprocess
import sys
from typing import Any

assert sys.platform == "win32"

CREATE_SUSPENDED = 4
BASIC_ACCOUNTING_INFORMATION = 1

kernel32 = ctypes.WinDLL("kernel32")
kernel32.CreateJobObjectW.restype = ctypes.c_void_p


class Accounting(ctypes.Structure):
    _fields_ = [
        ("times", ctypes.c_int64 * 4),
        ("page_faults", ctypes.c_uint32),
        ("total", ctypes.c_uint32),
        ("active", ctypes.c_uint32),
        ("terminated", ctypes.c_uint32),
    ]


class ProcessTree:
    """The processes share a job. The parent starts suspended, so that no child starts outside the job."""

    def __init__(self, command: list[str], environment: dict[str, str], **options: Any) -> None:
        self.parent: subprocess.Popen[bytes] = subprocess.Popen(
            command, env=environment, creationflags=CREATE_SUSPENDED, **options
        )
        self.job = ctypes.c_void_p(kernel32.CreateJobObjectW(None, None))
        all_access = 0x1FFFFF
        process = ctypes.c_void_p(kernel32.OpenProcess(all_access, False, self.parent.pid))
        kernel32.AssignProcessToJobObject(self.job, process)
        ctypes.WinDLL("ntdll").NtResumeProcess(process)
        kernel32.CloseHandle(process)

    def is_alive(self) -> bool:
        counts = Accounting()
        kernel32.QueryInformationJobObject(
            self.job, BASIC_ACCOUNTING_INFORMATION, ctypes.byref(counts), ctypes.sizeof(counts), None
        )
        return bool(counts.active)

    def kill(self) -> None:
        kernel32.TerminateJobObject(self.job, 1)
        kernel32.CloseHandle(self.job)
        self.parent.kill()
