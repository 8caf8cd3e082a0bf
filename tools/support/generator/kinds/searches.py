"""These IntroProg programs search, divide and carry values along arrays, in loops that are long and
mostly idle.

What ends an idle stretch stands at a random place: a match, an unset element, a value that overflows
or is too large for a vector division, or the end of the array.
"""

import random

from ..dialects import FLOAT, INT, VOID, Dialect
from ..draft import Draft
from ..expressions import number
from ..scope import Function, Lines, Variable, ints

LOOPS = 10
# An array of this length is too large for the executable's own data.
MAPPED_LENGTH = 400000


class SearchWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = rng = random.Random(f"searches {seed}")
        self.filled = rng.randint(60, 260)
        self.length = rng.choice([self.filled, self.filled, self.filled + 9, MAPPED_LENGTH])
        self.risk = rng.choice([0, 0, 0.05, 0.15])
        self.kind = rng.choice([INT] * 7 + [FLOAT])

    def takes_risk(self) -> bool:
        return self.rng.random() < self.risk

    def header(self) -> str:
        """The counter j keeps one away from the edges of what is filled, unless a risk is taken."""
        beyond = self.rng.choice([1, 2, 20]) if self.takes_risk() else 0
        last, first = f"n - 2 + {beyond}", number(1 - beyond)
        return self.rng.choice([
            f"j = 1; j <= {last}; j = j + 1", f"j = w; j < {last}; j = j + 1",
            f"j = 1; j + w <= {last}; j = j + 1", f"j = 1; j * w < {last}; j = j + 1",
            f"j = 1; j != {last}; j = j + 1", f"j = n - 2; j >= {first}; j = j - 1",
            f"j = n - 2; j - w > {first}; j = j - 1", f"j = 1; j < {last}; j = j + 3"])

    def test(self) -> str:
        rng = self.rng
        order = rng.choice(["<", ">", "<=", ">="])
        element = rng.choice(["a[j]", "a[j]", "b[j + 1]", "a[n - 1 - j]", "b[j - 1]"])
        simple = [f"{element} {order} a[k]", f"{element} {order} t", f"{element} == a[w * 5]",
                  f"{element} + b[j] > 1900", f"{element} * w == b[k]", "j * j == k * k + w * 40",
                  "big - big / j * j == 0", "$modulo(big, j) == w", "big / j == 7 * j"]
        return rng.choice([*simple, *simple, " && ".join(rng.sample(simple, 2))])

    def action(self) -> Lines:
        return self.rng.choice([
            ["k = j;"], ["k = j;", "t = a[j];"], ["s = s + 1;"], ["s = s + j * big;"], ["imprimir(j);"],
            ["regresar j;"], ["b[k] = a[j];", "k = j;"], ["a[j + 1] = a[j] - 1;"], ["t = 0;"]])

    def bodies(self) -> list[Lines]:
        rng = self.rng
        search = [f"si ({self.test()}) {{", *self.action(), "}"]
        return [
            search, [f"si (a[j] {rng.choice('<>')} a[k]) {{ k = j; }}"],
            ["si (a[j] > t) { t = a[j]; }", "si (b[j] == w * 100) { regresar j; }"],
            [f"si ({self.test()}) {{", *search, "}"],
            ["si (j > 5) {", "si (j == w * 9) {", *search, "} sino {", *self.action(), "}", "}"],
            [*search, f"si ({self.test()}) {{", *self.action(), "}"],
            ["si (a[j] > t) { t = a[j]; }", f"si ({self.test()}) {{ regresar j; }}"],
            ["si (a[j] > 990) { s = s + 1; }", "si (b[j] == w) { k = j; }"],
            [f"s = s + {rng.choice(['big / j', '$modulo(big, j)', '$modulo(big + j, w + 2)'])};"],
            [f"a[j] = a[j {rng.choice('--+')} 1] {rng.choice('+-')} b[j];"],
            [f"c[j] = {rng.choice(['c[j - 1]', 'b[j - 1]'])} + 1;", "b[j] = c[j] - a[j];",
             *(search if rng.random() < 0.3 else [])]]

    def function(self, name: str, body: Lines) -> Function:
        header = self.header()
        # `c` is set only from its start, by a loop that goes up.
        if "c[j]" in body[0] and not self.takes_risk():
            header = "j = 1; j < n - 1; j = j + 1"
        return Function(name, INT, ints("w"), [*ints("j", "k", "s"), Variable("t", self.kind)],
                        ["k = w; s = 0; t = a[w];", f"por ({header}) {{", *body, "}",
                         'imprimir(k, " ", s, " ", t, " ", a[n - 2]);', "regresar 0;"])

    def draft(self) -> Draft:
        rng = self.rng
        functions = [self.function(f"buscar{index}", body)
                     for index, body in enumerate(rng.sample(self.bodies(), LOOPS))]
        hole = rng.randrange(self.filled) if self.takes_risk() else -1
        main = ["n = $leer(); big = $leer(); r = $leer(); c[0] = 0;", "por (i = 0; i < n; i = i + 1) {",
                "r = $modulo(r * 16807, 2147483647);", "a[i] = $modulo(r, 1000);",
                f"si (i != {number(hole)}) {{ b[i] = $modulo(r / 1000, 1000); }}", "}"]
        if self.takes_risk():
            main.append(f"a[{rng.randrange(self.filled)}] = {rng.choice([2**31, 2**62, 2**63 - 1])};")
        main += [f"imprimir(${each.name}($leer()));" for each in functions]
        big = rng.choice([rng.randrange(10**4), rng.randrange(2**31), 2**31 - 1, 2**31, 720720, -5040,
                          2**53 if self.takes_risk() else 0])
        typed = [self.filled, big, rng.randrange(1, 10**6), *(rng.randint(1, 9) for _ in functions)]
        arrays = [Variable(name, self.kind, (self.length,)) for name in "abc"]
        return Draft(self.dialect, arrays + ints("n", "big"), functions,
                     Function("main", VOID, [], ints("i", "r"), main), "".join(f"{each}\n" for each in typed))
