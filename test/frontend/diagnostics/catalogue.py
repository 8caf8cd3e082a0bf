# RUN: %python %s
"""Some test expects each message of the catalogue in English, and some test expects it in Spanish.

The expectations are the EN and ES lines of the tests that run check-messages. Each of those lines
must also be made of the catalogue's messages, so that no text escapes translation.
"""

import json
import re
from collections import namedtuple

from duck import ROOT, case, same

Message = namedtuple("Message", "name code pattern")

# These depend on the build, and are in test/tools/without-windows.test and test/runtime/windows/desktop.py.
TESTED_ELSEWHERE = {"TargetLeftOut", "PressAKey", "PowerShellInput"}

STRING = r'"(?:[^"\\]|\\.)*"'
FIELD = rf"((?:\s*{STRING})+)"
# A message may have a place and a label before it, and a code or an example's file after it.
LINE = re.compile(r"(?:(?:\S+:|=) (?P<label>[a-zó ]+): )?(?P<text>.*?)(?: \[(?P<code>[a-z-]+)\]| \(\S+\):|)")


def read_rows():
    """Yields the name, the code, the English and the Spanish of each message."""
    for folder in ("frontend", "ir", "runtime"):
        for path in (ROOT / folder).rglob("*.def"):
            text = path.read_text()
            rows = re.findall(rf"^MESSAGE\(\s*(\w+),{FIELD},{FIELD},{FIELD}\s*\)", text, re.M)
            assert len(rows) == len(re.findall(r"^\s*MESSAGE\b", text, re.M)), f"{path} has an unread row"
            for name, *fields in rows:
                yield name, *("".join(map(json.loads, re.findall(STRING, each))) for each in fields)


def pattern_of(template):
    """The pattern matches the template's instances, and has a group for each argument."""
    return re.compile("(.+)".join(map(re.escape, re.split(r"\{\d\}", template))))


def names_in(text, messages, code=""):
    """Yields the messages that the text is an instance of, and those that its arguments are."""
    for message in messages:
        if message.code == code and (match := message.pattern.fullmatch(text)):
            yield message.name
            for argument in match.groups():
                yield from names_in(argument, messages)


rows = list(read_rows())
assert rows, "the catalogue was not found"
files = [path.read_bytes() for path in (ROOT / "test").rglob("*") if path.is_file()]
tests = b"\n".join(each for each in files if b"| check-messages %s" in each).decode()

for prefix, column in (("EN", 2), ("ES", 3)):
    messages = [Message(row[0], row[1], pattern_of(row[column])) for row in rows]
    expected = set(TESTED_ELSEWHERE)
    for line in sorted(set(re.findall(rf"^(?:\S+ )?{prefix}: (.*)", tests, re.M))):
        with case(f"{prefix}: {line}"):
            parts = LINE.fullmatch(line).groupdict("")
            names = set(names_in(parts["text"], messages, parts["code"]))
            assert names, "no message of the catalogue reads so"
            expected.update(names, names_in(parts["label"], messages))
    with case(f"every message has an {prefix} line in some test"):
        same(sorted({message.name for message in messages} - expected), [])

# Each pattern is a second word for something that the messages already have a word for.
for ours, other in [("cadena", r"\b(un|este|el) texto\b(?! sin formato)"), ("quisiste", "querías"),
                    ("ciclo", "bucle"), ("iteración", "vuelta"), ("regresar", r"\bdevuelv|\bretorn"),
                    ("pulsar", "oprim|presion"), ("instrucción", "sentencia|estatuto"),
                    ("aviso", "advertencia"), ("agregar", "añad")]:
    with case(f"Spanish has one word for '{ours}'"):
        same([row[0] for row in rows if re.search(other, row[3])], [])
