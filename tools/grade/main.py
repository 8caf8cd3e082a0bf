"""This module reads the command line, runs a grading, and writes its reports."""

from __future__ import annotations

import argparse
import io
import locale
import os
import shutil
import signal
import sys
import tempfile
from importlib import resources
from pathlib import Path

from . import export
from .compiler import Compiler
from .grading import Grader
from .messages import CannotTest, say
from .probes import PRINT_STYLES, Prober
from .reference import find_duckc
from .report import ProgressBar, describe
from .results import Results
from .sheets import read_sheets
from .spelling import LOOPS, RETURNS

COULD_NOT_TEST = 2
# The build puts this file into the package when it makes the zipapp.
SHEETS = read_sheets(resources.files("grade").joinpath("sheets.json").read_text(encoding="utf-8"))
DESCRIPTION = "Tests your own compiler against duckc, and shows the smallest programs that it gets wrong."
EPILOGUE = """In COMMAND, {} is the program's file, and {stem} that without its extension. With no {}, the
program comes on standard input. --then starts a second command, for a separate VM. COMMAND runs without a
shell and with your own rights, in a copy of the folder. Exit status: 0 all pass, 1 some fail, 2 it could
not test."""


def lang_of_user() -> str:
    names = [os.environ.get(each) for each in ("DUCK_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    name = next((each for each in [*names, locale.getlocale()[0]] if each), "")
    return "es" if name.startswith(("es", "Spanish")) else "en"


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="duckc-grade",
        description=DESCRIPTION,
        epilog=EPILOGUE,
        allow_abbrev=False,
        usage="%(prog)s --sheet=NAME [OPTIONS] -- COMMAND...",
    )
    add = parser.add_argument
    add("--sheet", choices=SHEETS, required=True, metavar="NAME", help="one of " + ", ".join(SHEETS))
    add("--folder", type=Path, default=Path(), help="the compiler's folder, if it is not this one")
    naming = parser.add_mutually_exclusive_group().add_argument
    naming("--extension", metavar=".EXT", help="the one that the compiler asks for")
    naming("--file", metavar="NAME", help="the fixed name, within the folder, that the compiler reads")
    add("--timeout", type=float, default=10, metavar="SECONDS", help="for each run; 10 by default")
    add("--programs", type=int, default=15, metavar="N", help="generated for each topic; 15 by default")
    add("--seed", type=int, default=1, metavar="N", help="another gives other programs")
    add("--lang", choices=["en", "es"], default=lang_of_user(), help="the language of the report")
    add("--json", type=Path, metavar="FILE", help="also write the results as JSON")
    add("--junit", type=Path, metavar="FILE", help="also write them as JUnit XML")
    add = parser.add_argument_group("choices to demand, in place of those that it finds").add_argument
    add("--loop", choices=LOOPS)
    add("--return", choices=RETURNS, dest="returns")
    add("--division", choices=["truncate", "exact"])
    add("--int-to-float", choices=["yes", "no"])
    add("--hiding", choices=["yes", "no"], help="whether a local may have the name of a global")
    add("--print", choices=PRINT_STYLES)
    add("--decimals", type=int, choices=range(1, 7), metavar="N", help="how many of a float must be right")

    words = sys.argv[1:]
    split = words.index("--") if "--" in words else len(words)
    options = parser.parse_args(words[:split])
    options.command = words[split + 1:]
    if not set(options.command) - {"--then"}:
        parser.error("name your compiler after --, as in: -- python main.py {}")
    if not options.folder.is_dir():
        parser.error(f"--folder: {options.folder} is not a folder")
    if not options.timeout > 0 or options.programs < 0:
        parser.error("--timeout must be above 0, and --programs not below")
    options.name = options.file or "prueba_duckc." + (options.extension or "txt").lstrip(".")
    if Path(options.name).anchor or ".." in Path(options.name).parts:
        parser.error("the program's file must be within the compiler's folder")
    return options


def grade(options: argparse.Namespace, bar: ProgressBar) -> Results:
    duckc = find_duckc()
    scratch = Path(tempfile.mkdtemp(prefix="duckc-grade-"))
    try:
        bar.show("probing", 0, 1)
        compiler = Compiler(options.command, options.folder, scratch, options.name, options.timeout)
        may_rename = not options.file and not options.extension
        profile = Prober(compiler, SHEETS[options.sheet], vars(options)).run(may_rename)
        grader = Grader(compiler, profile, duckc, options.seed, options.lang)
        if options.print:
            grader.demand_style(options.print)
        return grader.run(options.programs, bar.show)
    except OSError as error:
        raise CannotTest("file trouble", error.filename, error.strerror) from error
    finally:
        bar.draw()
        shutil.rmtree(scratch, ignore_errors=True)


def main() -> None:
    options = parse_options()
    lang = options.lang
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    # An exit unwinds the stack, which stops the compiler and removes the copy of its folder.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        results = grade(options, ProgressBar(lang))
        print(describe(results, lang))
        status = results.status
        as_json, as_junit = export.as_json(results, lang), export.as_junit(results, lang)
    except CannotTest as refusal:
        reason = say(lang, *refusal.args)
        print(say(lang, "cannot test", reason), file=sys.stderr)
        status = COULD_NOT_TEST
        as_json, as_junit = export.refusal_as_json(reason), export.refusal_as_junit(reason)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)

    for path, text in [(options.json, as_json), (options.junit, as_junit)]:
        try:
            if path:
                path.write_text(text, encoding="utf-8")
        except OSError as error:
            print("duckc-grade: " + say(lang, "file trouble", path, error.strerror), file=sys.stderr)
            status = COULD_NOT_TEST
    sys.exit(status)
