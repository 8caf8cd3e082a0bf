"""The student's compiler runs in a copy of its folder, so that its own files stay as they are."""

from __future__ import annotations

import itertools
import os
import shutil
from pathlib import Path

from .messages import CannotTest
from .process import GRACE_SECONDS, Outcome, run

THEN = "--then"
MOST_FILES = 20_000
MOST_BYTES = 1 << 30


def is_installed_code(folder: Path) -> bool:
    return folder.name == "node_modules" or (folder / "pyvenv.cfg").exists()


def copy_folder(source: Path, copy: Path) -> None:
    """Installed libraries are large and only read, so the copy links to them where it can."""
    plan: list[tuple[Path, Path]] = []
    size = 0
    for parent, folders, files in os.walk(source):
        here = copy / Path(parent).relative_to(source)
        here.mkdir()
        for name in list(folders):
            folder = Path(parent, name)
            if name in (".git", "__pycache__") or folder == copy.parent:
                folders.remove(name)
            elif is_installed_code(folder) or folder.is_symlink():
                try:
                    (here / name).symlink_to(folder, target_is_directory=True)
                    folders.remove(name)
                except OSError:
                    pass  # Windows lets few users make links.
        for file in (Path(parent, name) for name in files):
            if os.path.isfile(file) and os.access(file, os.R_OK):
                plan.append((file, here / file.name))
                size += file.stat().st_size
        if len(plan) > MOST_FILES or size > MOST_BYTES:
            raise CannotTest("folder too large", source)
    for file, target in plan:
        shutil.copy2(file, target)
        target.chmod(target.stat().st_mode | 0o200)


class Compiler:
    def __init__(self, words: list[str], folder: Path, scratch: Path, file: str, seconds: float) -> None:
        """`file` is the program's name within the folder, and `--then` parts one command from the next."""
        self.original, self.folder = folder.resolve(), scratch.resolve() / "compiler"
        self.file, self.seconds = file, seconds
        copy_folder(self.original, self.folder)
        self.commands = [
            [self.relocated(each) for each in command]
            for is_then, command in itertools.groupby(words, lambda word: word == THEN)
            if not is_then
        ]
        # Python then keeps its cache out of the student's folder, and loses no output when it is stopped.
        self.environment = {
            **os.environ,
            "PWD": str(self.folder),
            "PYTHONPYCACHEPREFIX": str(scratch / "cache"),
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONUNBUFFERED": "1",
            "PYTHONUTF8": "1",
        }
        self.runs = 0
        # This is the first program after which the compiler left a process running.
        self.left_children_after: str | None = None

    def relocated(self, word: str) -> str:
        """Makes a path into the folder lead into the copy, and one out of it lead where it led before."""
        if not (os.path.isabs(word) or word.startswith("..")) or not os.path.exists(self.original / word):
            return word
        path = Path(os.path.normpath(self.original / word))
        path = path.parent.resolve() / path.name
        is_inside = path.is_relative_to(self.original)
        return str(self.folder / path.relative_to(self.original) if is_inside else path)

    def run(self, source: str, seconds: float | None = None) -> Outcome:
        self.runs += 1
        path = self.folder / self.file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(source.encode())
        output = errors = ""
        for command in self.commands:
            stem = os.path.splitext(self.file)[0]
            words = [each.replace("{stem}", stem).replace("{}", self.file) for each in command]
            # Only Linux and macOS look for the program in the new process's folder.
            program = str(self.folder / words[0]) if os.path.dirname(words[0]) else words[0]
            words[0] = shutil.which(program) or program
            reads_input = command is self.commands[0] and not any("{}" in each for each in command)
            try:
                last = run(
                    words,
                    self.folder,
                    self.environment,
                    path if reads_input else None,
                    seconds or self.seconds,
                    GRACE_SECONDS if self.left_children_after is None else 0,
                )
            except OSError as error:
                # A compile step that refuses a program may leave nothing to run.
                if command is self.commands[0]:
                    raise CannotTest("cannot start", command[0], error.strerror) from error
                last = Outcome("", str(error), 1)
            output, errors = output + last.output, errors + last.errors
            if last.left_children and self.left_children_after is None:
                self.left_children_after = source
            if last.status != 0 or last.stopped_for:
                break
        return Outcome(output, errors, last.status, last.stopped_for)
