# RUN: %python %s
"""Every message of the catalogue is provoked, in both languages, by a case in Inputs/*.txt:

    == NotAnArray DeclaredHere   the messages that the case is for
    # ...                        a comment
    -- p.itp                     a file, whose text is the unmarked lines below
    $ duckc check p.itp          the command; without one, `duckc run --vm` on the file
    > p.itp:1:2: error: ...      each line that it prints in English, but for excerpts of source

The Spanish run must print the same lines, as the catalogue translates them. With an argument, it runs
the cases of that file instead.
"""

import itertools
import json
import os
import re
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

from duck import ROOT, case, run, same

Row = namedtuple("Row", "id code english spanish")
Case = namedtuple("Case", "place ids files commands lines")

STRINGS = r'((?:\s*"(?:[^"\\]|\\.)*")+)'
PLACEHOLDER = re.compile(r"\{(\d)\}")
EXCERPT = re.compile(r" +\d* \|( |$)")
# What stands around a message: its place and label, then its code or the file of an example.
FRAME = re.compile(r"(?:(?P<place>\S+: | += )(?P<label>[a-z ]+): )?(?P<text>.*?)"
                   r"(?P<end> \[(?P<code>[a-z-]+)\]| \(\S+\):|)")


def joined(literals):
    """The value of adjacent C strings."""
    return "".join(map(json.loads, re.findall(r'"(?:[^"\\]|\\.)*"', literals)))


def read_catalogue():
    for folder in ("frontend", "ir", "runtime"):
        for path in sorted((ROOT / folder).rglob("*.def")):
            text = path.read_text()
            rows = re.findall(rf"^MESSAGE\(\s*(\w+),{STRINGS},{STRINGS},{STRINGS}\s*\)", text, re.M)
            assert len(rows) == len(re.findall(r"^\s*MESSAGE\b", text, re.M)), f"{path} has an unread row"
            for name, *literals in rows:
                yield Row(name, *map(joined, literals))


def read_cases(path):
    cases = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        mark, _, rest = line.partition(" ")
        if mark == "==":
            cases.append(Case(f"{path.name}:{number}", rest.split(), {}, [], []))
            file = None
        elif mark == "--":
            file = cases[-1].files[rest] = []
        elif mark == "$":
            cases[-1].commands.append(rest)
        elif mark == ">":
            cases[-1].lines.append(rest)
        elif mark != "#" and line:
            assert cases and file is not None, f"{path.name}:{number} belongs to no file"
            file.append(line + "\n")
    return cases


def pattern_of(template):
    """It matches the template's instances, with the argument {N} in the group _N."""
    pieces = PLACEHOLDER.split(template)
    pattern = re.escape(pieces[0])
    for digit, text in zip(pieces[1::2], pieces[2::2]):
        pattern += f"(?P=_{digit})" if f"(?P<_{digit}>" in pattern else f"(?P<_{digit}>.+)"
        pattern += re.escape(text)
    return re.compile(pattern)


def read_help():
    """What a built-in's row says of it is a part of messages too."""
    for path in sorted((ROOT / "runtime").rglob("builtins.def")):
        for english, spanish in re.findall(rf"duck_\w+,{STRINGS},{STRINGS}\s*\)", path.read_text()):
            yield Row("HintUsage", "", joined(english), joined(spanish))


CATALOGUE = [(row, pattern_of(row.english)) for row in (*read_catalogue(), *read_help())]


def translations(text, code=""):
    """Each way to read the text as a message: its Spanish, and the ids that it is made of."""
    for row, pattern in CATALOGUE:
        if row.code == code and (match := pattern.fullmatch(text)):
            # An argument is either a message itself, or the same in both languages.
            groups = match.groupdict()
            choices = [list(translations(each)) or [(each, set())] for each in groups.values()]
            for choice in itertools.product(*choices):
                arguments = {name[1]: spanish for name, (spanish, _) in zip(groups, choice)}
                yield (PLACEHOLDER.sub(lambda found: arguments[found[1]], row.spanish),
                       {row.id}.union(*(ids for _, ids in choice)))


def ids_in(english, spanish):
    """The messages of which this pair of lines is an instance."""
    frame = FRAME.fullmatch(english).groupdict("")
    labels = [(f"{frame['place']}{label}: ", ids) for label, ids in translations(frame["label"])]
    readings = [(start + text + frame["end"], label_ids | ids)
                for start, label_ids in labels or [("", set())]
                for text, ids in translations(frame["text"], frame["code"])]
    assert readings, f"no message of the catalogue reads {english!r}"
    fitting = [ids for line, ids in readings if line == spanish]
    assert fitting, f"\n found: {spanish!r}\nwanted: " + "\n    or: ".join(repr(each) for each, _ in readings)
    return set().union(*fitting)


def printed(example, language):
    command = "\n".join(example.commands or ["duckc run --vm " + " ".join(example.files)])
    with tempfile.TemporaryDirectory(dir=".") as folder:
        for name, lines in example.files.items():
            Path(folder, name).write_text("".join(lines))
        done = run("sh", "-c", "exec 2>&1\n" + command, cwd=folder, env={**os.environ, "DUCK_LANG": language})
    return [line for line in done.stdout.splitlines() if not EXCERPT.match(line)]


cases = [each for path in sorted(Path(__file__).parent.glob("Inputs/*.txt")) for each in read_cases(path)]
for example in read_cases(Path(sys.argv[1])) if sys.argv[1:] else cases:
    with case(f"{' '.join(example.ids)} ({example.place})"):
        english, spanish = printed(example, "en"), printed(example, "es")
        same(english, example.lines)
        assert len(spanish) == len(english), f"found {spanish}, wanted a line for each of {english}"
        shown = set().union(*map(ids_in, english, spanish))
        assert example.ids and shown >= set(example.ids), f"found {sorted(shown)}, wanted {example.ids}"

catalogued = {row.id for row, _ in CATALOGUE}
cases += read_cases(ROOT / "test/tools/web/Inputs/messages.txt")
# These depend on the build, and are in test/tools/without-windows.test and test/runtime/windows/desktop.py.
tested = {name for example in cases for name in example.ids} | {"TargetLeftOut", "PressAKey"}
with case("every message has a case"):
    same(sorted(catalogued - tested), [])
with case("every case is for a message of the catalogue"):
    same(sorted(tested - catalogued), [])
assert catalogued, "the catalogue was not found"
