# RUN: %python %s %build/grader/sheets.json
# The interpreter that decides whether a program is fair agrees with duckc's VM on what fair programs print.
import random
import sys
from pathlib import Path

from duck import case, same
from grade.fairness import is_fair
from grade.fixed_programs import fixed_programs
from grade.generated_programs import generate
from grade.interpreter import interpret
from grade.output_reader import values_in
from grade.python_notation import parse
from grade.reference import Reference
from grade.sheets import Language, read_sheets

SHEETS = read_sheets(Path(sys.argv[1]).read_text())

# Between them, these have results, strings, both divisions, and loops that test first and last.
for name, division in [("patito-2025", "truncate"), ("littleduck-2026", "exact")]:
    sheet = SHEETS[name]
    language = Language(sheet, sheet.spelling, division, True, True)
    reference = Reference(["duckc"], language)
    for topic in sheet.topics:
        programs = [each for each in fixed_programs(topic) if is_fair(each, language)]
        programs += [generate(language, topic, random.Random(seed)) for seed in range(15)]
        for number, program in enumerate(programs):
            with case(f"{name}, {topic} {number}"):
                same(values_in(" ".join(map(str, interpret(program, language)))), reference.output(program))

sheet = SHEETS["babyduck-2025"]
language = Language(sheet, sheet.spelling, "truncate", True, True)
for name, fair, unfair in [
    ("an unset variable", "a: int; a = 1; print(a)", "a: int; print(a)"),
    ("a division by zero", "print(1 / 1)", "print(1 / 0)"),
    ("a negative quotient with a remainder", "print(-8 / 2)", "print(-7 / 2)"),
    ("a large number", "print(99 * 101)", "print(100 * 100)"),
    ("an inexact float", "print(1.0 / 4)", "print(1.0 / 3)"),
    ("an int for a float", "def f(p: float):\n pass\nf(1.0)", "def f(p: float):\n pass\nf(1)"),
    ("an endless loop", "a: int\nwhile 2 < 1:\n a = 1", "a: int\nwhile 1 < 2:\n a = 1"),
]:
    with case(f"{name} is unfair"):
        same((is_fair(parse(fair), language), is_fair(parse(unfair), language)), (True, False))
