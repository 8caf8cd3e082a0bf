# RUN: %python %s
# Without any one `;`, a program's first diagnostic is at that place, and its fix restores the program.
import re
import sys

from duck import diagnostics_of_each, offset_of, same, with_fix
from generator.case import Case
from generator.dialects import DIALECTS
from generator.program import generate

# These programs have the forms that the generator does not write.
PROGRAMS = [
    (".bd", "program p;\nconst n: int = 1;\nmain { print(n); }"),
    (".bd", "program p;\nconst n: int = 1;\nvar a: int = n; b: float;\nmain { b = a; print(b); return; }"),
    (".bd", "program p; var a: int; void f() { return; a = 1; } main { f(); a = a; f(); }"),
    (".bd", "program p; int f() var a: int; { a = 1; return a; } main { while { f(); } do (1 > 2); f(); }"),
    (".mms", "Program p;\nvar int: a;\nint module f(); var char c; { return (1); }\nmain() { a = f(); }"),
    (".itp", "programa p { entero a; principal funcion { char c; } { a = 1; $raiz(a); c; a = 2; } }"),
]
SEEDS = int(sys.argv[1]) if sys.argv[1:] else 7
CASES = [(extension, Case(text, "")) for extension, text in PROGRAMS]
CASES += [(dialect.extension, generate(dialect, seed, 8))
          for dialect in DIALECTS.values() for seed in range(SEEDS)]

failures = []
tried = 0
for extension, case in CASES:
    text = case.source
    places = [match.start() for match in re.finditer(";", text)]
    broken = [text[:place] + text[place + 1:] for place in places]
    errors = diagnostics_of_each(extension, broken, *case.options)
    for place, program, found in zip(places, broken, errors, strict=True):
        # Some semicolons are optional.
        if not found:
            continue
        tried += 1
        fixes = found[0]["fixes"]
        is_there = offset_of(program, found[0]["range"]["start"]) == place
        if not (is_there and fixes and with_fix(program, fixes[0]) == text):
            failures.append(f"{program[max(place - 40, 0):place]!r} {program[place:place + 30]!r}: "
                            + found[0]["message"])
print(*failures, sep="\n")
same(len(failures), 0)
assert tried > 2000, tried
