"""Every compiler gets these programs, by topic. Each tries one thing, and the simplest come first.

They are in the notation of python_notation.py. One that a sheet or a student's choices rule out is skipped.
"""

from __future__ import annotations

import textwrap

from .python_notation import parse
from .syntax_tree import COMPARISONS, Program

GLOBALS = "a: int; b: int; c: int; x: float; y: float"

EXPRESSIONS = [
    "print(7 + 2); print(0); print(1000 + 234)",
    "print(7 - 2); print(2 - 7)",
    "print(7 * 3); print(7 * 0)",
    "print(8 / 2); print(7 / 2); print(1 / 4)",
    "print(1.5); print(0.25)",
    "print(1.5 + 2.25); print(1.5 - 0.25); print(1.5 * 2.5); print(7.0 / 2.0)",
    "print(1 + 2.5); print(2.5 * 3); print(7 / 2.0); print(7.5 / 2); print(3 - 0.5)",
    "print(2); print(2.0 / 4); print(2 / 4.0)",
    "print(3.0 / 2); print(3 / 2)",
    "print(2 + 3 * 4); print(2 * 3 + 4); print(20 - 6 / 2); print(2 * 3 - 4 * 5)",
    "print(10 - 4 - 3); print(10 - 4 + 3)",
    "print(24.0 / 4.0 / 2.0); print(24.0 / 4.0 * 2.0)",
    "print(100 / 10 / 5); print(7 * 3 / 2)",
    "print((2 + 3) * 4); print(10 - (4 - 3)); print(2 * (3 + 4)); print(24.0 / (4.0 * 2.0))",
    "print(((1 + 2) * (3 + 4) - 5) * (6 - (7 - 8)))",
    "print(-5); print(-2.5)",
    "a = 5; print(-a); print(a)",
    "a = 5; print(3 - -a); print(2 * -3); print(-a + 7)",
    "a = 5; print(+a); print(+3)",
    "a = 3; b = a; a = 4; print(a); print(b)",
    "a = 3; a = a * a + a; print(a)",
    "a = 0; x = 0.0; print(a); print(x); print(a + 1)",
    "a = 1; x = 2.5; b = 3; y = 4.25; c = 5; print(a); print(x); print(b); print(y); print(c)",
    "a = 7 / 2; print(a * 2)",
    "x = 7 / 2; print(x)",
    "x = 3; print(x / 2)",
    "a = 3; x = a + 2; print(x / 2)",
    "s: string; t: string; s = 'pato'; t = s; s = 'lago'; print(s); print(t)",
]

PRINTING = [
    "print('pato')",
    "print('pato'); print('lago'); print('pato')",
    "a = 4; print('pato', a)",
    "a = 4; print(a, 'pato', a + 1, 'lago', 2.5)",
    "print('pato; lago, (nido) + pluma')",
    "pato: int; pato = 3; print('pato'); print(pato)",
]

BOTH_WAYS = "if {}:\n print(1)\nelse:\n print(0)\n"

CONDITIONS = [
    "if 1 < 2:\n print(3)\n print(4)\nprint(5)",
    "if 2 < 1:\n print(3)\n print(4)\nprint(5)\nprint(6)",
    "if 1 < 2:\n print(3)\nelse:\n print(4)\n print(5)\nprint(6)\nprint(7)",
    "if 2 < 1:\n print(3)\nelse:\n print(4)\n print(5)\nprint(6)",
    *(
        "".join(BOTH_WAYS.format(pair.replace("?", each)) for pair in pairs)
        for pairs in (["3 ? 4", "4 ? 4", "4 ? 3", "10 ? 9"], ["2.5 ? 2.25", "2.5 ? 2.5", "2.25 ? 2.5"])
        for each in sorted(COMPARISONS)
    ),
    BOTH_WAYS.format("2 < 2.5") + BOTH_WAYS.format("2.5 > 2"),
    "a = 3\n" + "".join(map(BOTH_WAYS.format, ["a + 1 > 2 * 2", "a - 5 < a * 0", "1 + 5 > a + 2"])),
    *(
        f"""
    if {outer}:
        if {inner}:
            print(1)
        else:
            print(2)
        print(3)
    else:
        if {inner}:
            print(4)
        print(5)
    print(6)
    """
        for outer in ("1 < 2", "2 < 1")
        for inner in ("1 < 2", "2 < 1")
    ),
    "if 1 < 2:\n pass\nelse:\n print(1)\nprint(2)",
    "s: string; s = 'pato'\n" + BOTH_WAYS.format("s == 'pato'") + BOTH_WAYS.format("s != 'pato'"),
]

LOOPS = [
    "a = 0\nwhile a < 3:\n print(a)\n a = a + 1\nprint(7)\nprint(8)",
    "a = 5\nwhile a < 3:\n print(a)\n a = a + 1\nprint(a)",
    "a = 0\nwhile a + 1 < 4:\n a = a + 1\n print(a)\nprint(9)",
    "a = 3\nwhile a != 0:\n a = a - 1\n print(a)",
    "x = 0.5\nwhile x < 3.0:\n x = x * 2.0\nprint(x)",
    "a = 0\nwhile a < 2:\n a = a + 1\nwhile a < 5:\n a = a + 2\n print(a)",
    "a = 0\nwhile a < 4:\n a = a + 1\n if a > 2:\n  print(a)\n else:\n  print(0)\nprint(9)",
    "a = 0\nif a < 1:\n while a < 2:\n  a = a + 1\n  print(a)\nelse:\n print(8)\nprint(9)",
    "a = 0\nwhile a < 3:\n b = 0\n while b < 2:\n  print(a * 10 + b)\n  b = b + 1\n a = a + 1",
]

FUNCTIONS = [
    "def f():\n print(1)\nprint(2); f(); print(3); f()",
    "def f():\n print(1)\ndef g():\n print(2)\ng(); print(3); f()",
    "def f(p: int):\n print(p)\nf(4); f(2 + 3); a = 6; f(a)",
    "def f(p: int, q: int, r: int):\n print(p); print(q); print(r)\nf(1, 2, 3)",
    "def f(p: int, u: float, q: int, v: float):\n print(p); print(u); print(q); print(v)\nf(1, 2.5, 3, 4.5)",
    "def f(p: int):\n p = p + 1\n print(p)\na = 1; f(a); print(a); f(1); print(1)",
    "def f(p: int):\n t: int; u: float\n t = p * 2; u = 0.5\n print(t + u); print(p)\nf(3); f(4)",
    "def f():\n print(1)\ndef g():\n print(2); f(); print(3)\ng(); print(4)",
    "def f(p: int, q: int):\n print(p - q)\ndef g(p: int, q: int):\n f(q, p)\ng(5, 2)",
    "def f(p: int):\n while p > 0:\n  if p != 2:\n   print(p)\n  p = p - 1\nf(3); f(1)",
    "def f(p: int):\n print(p * 2 + 1)\na = 0\nwhile a < 3:\n f(a)\n a = a + 1",
    "def f():\n pass\nf(); print(1)",
    "def f(s: string):\n print(s)\nf('pato')",
    "def f() -> int:\n return 4\na = f(); print(a)",
    "def f(u: float) -> float:\n return u / 2.0\nprint(f(3.0))",
    "def f(p: int) -> int:\n return p * 2 + 1\nprint(10 * 3 - f(2)); print(2 * f(1 + 2))",
    "def f(p: int) -> int:\n return p\nprint(f(5) - f(2))",
    "def f(p: int, q: int) -> int:\n return p * 10 + q\nprint(f(1, f(2, 3))); print(f(f(1, 2), 3))",
    "def f(p: int) -> int:\n if p > 0:\n  return 1\n return 2\nprint(f(1)); print(f(0))",
    "def f(p: int) -> int:\n return p * 2\na = 1\nwhile f(a) < 7:\n a = a + 1\nprint(a)",
]

SCOPES = [
    "def f():\n print(a); a = a + 1; x = 2.5\na = 1; f(); f(); print(a); print(x)",
    "def f():\n t: int\n t = 5; print(t)\na = 1; b = 2; f(); print(a); print(b)",
    "def f():\n t: int\n t = 5\ndef g():\n t: int\n t = 1; f(); print(t)\ng()",
    "def f(p: int):\n print(p)\ndef g(p: int):\n f(p + 1); print(p)\ng(1)",
    "def f():\n t: float\n t = 2.5; print(t)\ndef g():\n t: int\n t = 1; print(t)\nf(); g()",
    "def f():\n a: int\n a = 5; print(a)\na = 1; f(); print(a)",
    "def f(a: int):\n print(a); a = 7\na = 1; f(3); print(a)",
    "def f():\n a: float\n a = 2.5; print(a)\na = 1; f(); print(a)",
    "def f():\n print(a)\ndef g():\n a: int\n a = 5; f(); print(a)\na = 1; g()",
]

RECURSION = [
    "def f(n: int):\n if n > 0:\n  print(n); f(n - 1)\nf(3); print(9)",
    "def f(n: int):\n if n > 0:\n  f(n - 1); print(n)\nf(3)",
    "def f(n: int):\n t: int\n t = n * 10\n if n > 0:\n  f(n - 1)\n print(t)\nf(2)",
    "def f(n: int):\n if n > 1:\n  f(n - 1); a = a * n\na = 1; f(6); print(a)",
    "def f(n: int):\n if n < 2:\n  a = a + n\n else:\n  f(n - 1); f(n - 2)\na = 0; f(7); print(a)",
    "def f(n: int, p: int, q: int):\n if n > 0:\n  f(n - 1, q, p + q)\n else:\n  print(p)\nf(9, 0, 1)",
    "def f(n: int) -> int:\n if n < 2:\n  return 1\n else:\n  return n * f(n - 1)\nprint(f(6))",
    "def f(n: int) -> int:\n if n < 2:\n  return n\n else:\n  return f(n - 1) + f(n - 2)\nprint(f(7))",
]

BY_TOPIC = {
    "expressions": EXPRESSIONS,
    "printing": PRINTING,
    "conditions": CONDITIONS,
    "loops": LOOPS,
    "functions": FUNCTIONS,
    "scopes": SCOPES,
    "recursion": RECURSION,
}


def fixed_programs(topic: str) -> list[Program]:
    programs = [parse(GLOBALS + "\n" + textwrap.dedent(each)) for each in BY_TOPIC[topic]]
    return programs + [parse("print(1)")] * (topic == "printing")
