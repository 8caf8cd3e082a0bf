"""The reference is duckc, whose VM says what each program must print."""

from __future__ import annotations

import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

from .messages import CannotTest
from .output_reader import values_in
from .sheets import Language
from .syntax_tree import Program, Value


def find_duckc() -> list[str]:
    """Returns the command for the duckc beside this program, or else for the one on PATH.

    In the npm package, duckc is a script for Node.
    """
    folder = Path(sys.argv[0]).resolve().parent
    if (folder / "duckc.js").exists():
        return [shutil.which("node") or "node", str(folder / "duckc.js")]
    found = shutil.which("duckc", path=folder) or shutil.which("duckc")
    if not found:
        raise CannotTest("no duckc")
    return [found]


class Reference:
    """duckc gets the sheet's spelling. Only a loop keeps the student's form, since that has a meaning."""

    def __init__(self, command: list[str], language: Language) -> None:
        sheet, loop = language.sheet, language.spelling.loop
        self.spelling = replace(sheet.spelling, loop=loop)
        is_drawn = loop in sheet.loops or not sheet.loops
        grammar = f"--sheet={sheet.name}" if is_drawn else f"--dialect={sheet.dialect}"
        self.command = [*command, "-w", grammar, f"--division={language.division or 'truncate'}"]

    def call(self, program: Program, *words: str) -> subprocess.CompletedProcess[bytes]:
        source = self.spelling.write(program).encode()
        done = subprocess.run([*self.command, *words, "-"], input=source, capture_output=True, check=False)
        if done.returncode not in (0, 1):
            raise CannotTest("duckc failed", done.stderr.decode(errors="replace"))
        return done

    def output(self, program: Program) -> list[Value] | None:
        """Returns the values that the program prints, or None if duckc refuses it."""
        done = self.call(program, "run", "--vm", "--print=spaced")
        return values_in(done.stdout.decode()) if done.returncode == 0 else None

    def quadruples(self, program: Program) -> str:
        return self.call(program, "--emit=quads", "--plain").stdout.decode()

    def refusal(self, program: Program, lang: str) -> str:
        """Returns duckc's first message without its place, since the student sees another spelling."""
        errors = self.call(program, "check", f"--lang={lang}").stderr.decode()
        return errors.partition("\n")[0].partition(": ")[2]
