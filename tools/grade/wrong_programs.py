"""A compiler must refuse these programs.

Each is a right program with one part changed, so a refusal counts only if the right one runs. The two ways
of writing that part stand in «right|wrong».
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .fixed_programs import GLOBALS
from .python_notation import parse
from .sheets import Language
from .syntax_tree import Program

TAKES_INT = "def f(p: int):\n print(1)\n"

# Mistakes under one name have one cause, and are reported once.
MISTAKES = [
    ("syntax", "«a = 1|'a = 1'»; b = 2"),
    ("syntax", "«a = 2 * (3 + 4)|'a = 2 * (3 + 4;'»"),
    ("syntax", "«a = 2 * 3|'a = 2 * * 3;'»"),
    ("undeclared variable", "«a|z» = 1"),
    ("undeclared variable", "a = 1; print(«a|z»)"),
    ("undeclared function", "def f():\n print(1)\n«f|g»()"),
    ("foreign variable", "def f():\n t: int\n t = 1\nf(); «a|t» = 2"),
    ("foreign variable", "def f():\n t: int\n t = 1\ndef g():\n «a|t» = 2\nf(); g()"),
    ("redeclared variable", "«d|a»: int; a = 1"),
    ("redeclared variable", "«d|a»: float; b = 1"),
    ("redeclared variable", "def f():\n t: int; «u|t»: int\n t = 1\nf()"),
    ("redeclared variable", "def f(p: int, «q|p»: int):\n print(1)\nf(1, 2)"),
    ("redeclared function", "def f():\n print(1)\ndef «g|f»():\n print(2)\nf()"),
    ("float in int", "«x|a» = 2.5"),
    ("float in int", "x = 1.5; «y|a» = 2 * x"),
    ("quotient in int", "«x|a» = 7 / 2"),
    ("string and number", "s: string; «s|a» = 'pato'"),
    ("string and number", "s: string; «a|s» = 1"),
    ("result type", "def f() -> int:\n return «2|2.5»\nprint(f())"),
    ("no result", "def f()« -> int|»:\n «return 1|print(1)»\na = f()"),
    ("argument count", TAKES_INT + "f(«1|»)"),
    ("argument count", TAKES_INT + "f(1«|, 2»)"),
    ("argument type", TAKES_INT + "f(«2|2.5»)"),
]


@dataclass(frozen=True)
class Mistake:
    name: str
    right: Program
    wrong: Program


def program_of(text: str, side: str) -> Program:
    declarations = [
        each for each in GLOBALS.split("; ") if each[0] == "a" or re.search(rf"\b{each[0]}\b", text)
    ]
    return parse("\n".join([*declarations, re.sub(r"«(.*?)\|(.*?)»", side, text)]))


def mistakes_for(language: Language) -> Iterator[Mistake]:
    for name, text in MISTAKES:
        if name != "quotient in int" or language.division == "exact":
            yield Mistake(name, program_of(text, r"\1"), program_of(text, r"\2"))
