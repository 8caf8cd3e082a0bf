"""This module runs duckc-grade on the stand-in compiler."""

import json
import sys
import tempfile
from pathlib import Path

from duck import ROOT, run

STUDENT = [sys.executable, "-S", str(ROOT / "test/tools/grade/Inputs/student.py")]


def grade(*command, sheet="babyduck-2025", options=(), program="duckc-grade"):
    """Returns the JSON report of duckc-grade, with what it printed under "printed"."""
    with tempfile.TemporaryDirectory() as folder:
        done = run(
            program,
            "--sheet=" + sheet,
            "--programs=2",
            "--json=" + folder + "/results",
            *options,
            "--",
            *command
        )
        assert Path(folder, "results").exists(), done.stderr
        results = json.loads(Path(folder, "results").read_text())
    assert results["status"] == done.returncode, done.stderr
    return {**results, "printed": done.stdout + done.stderr}
