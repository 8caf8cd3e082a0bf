"""These IntroProg programs are all loops over arrays of ints.

In the other programs, some huge value soon reaches every variable. Here values stay small enough for an
optimiser to narrow arrays and drop checks, and now and then step just over an edge.
"""

import random

from ..dialects import INT, VOID, Dialect
from ..draft import Draft
from ..expressions import number
from ..scope import Function, Variable, ints

ARRAYS = "abc"
EDGES = [2**7, 2**15, 2**31, 2**53, 2**63]


class IntArrayLoopWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = random.Random(seed)
        self.length = self.rng.choice([3, 8, 17, 40, 130])
        self.risk = self.rng.choice([0, 0.02, 0.08])
        self.edge = self.rng.choice(EDGES)

    def off_by_one(self) -> int:
        """Returns zero, or now and then an error of one."""
        return self.rng.choice([-1, 1]) if self.rng.random() < self.risk else 0

    def limit(self, value: int) -> str:
        """The compiler cannot see through `n`, which is the length."""
        value += self.off_by_one()
        return self.rng.choice([number(value), f"n + {number(value - self.length)}"])

    def constant(self) -> str:
        """Returns a constant that is small, or such that a sum of many comes close to the edge."""
        size = self.edge // self.rng.choice([1, 2, self.length, self.length * 3, self.length**2 * 4])
        size = self.rng.choice([1, 2, 5, size - 1, min(size, 2**63 - 1)])
        return number(self.rng.choice([size, size, -size]))

    def element(self, array: str = "") -> str:
        """The counter i goes from 1 to the length less 2."""
        index = self.rng.choice(["i", "i", "i", "i - 1", "i + 1", "j", f"{self.limit(self.length)} - i",
                                 f"i + {1 + self.off_by_one()}"])
        return f"{array or self.rng.choice(ARRAYS)}[{index}]"

    def term(self) -> str:
        return self.rng.choice([self.element(), self.element(), self.constant(), self.constant(),
                                "i", "i * j", "(i - n)", f"({self.element()} > 0)"])

    def store(self) -> str:
        array = self.rng.choice(ARRAYS)
        return f"{self.element(array)} = " + self.rng.choice([
            f"{self.element(array)} {self.rng.choice('+-')} {self.term()};",
            f"{self.constant()} + {self.element(array)};",
            f"{self.term()};",
            f"$modulo({self.term()}, {self.rng.choice([7, 128, 256])}) * 3 - {self.constant()};"])

    def statement(self) -> list[str]:
        test = f"si ({self.element()} {self.rng.choice(['<', '>=', '=='])} {self.term()}) {{"
        array = self.rng.choice(ARRAYS)
        arms = [[f"{array}[k] = {self.term()};", f"{name} = {name} + {self.constant()};"] for name in "st"]
        return self.rng.choice([
            [self.store()], [self.store()], [f"s = s + {self.term()};"], [test, self.store(), "}"],
            [test, *arms[0], "} sino {", *arms[1], "}", "k = k + 1;",
             f"si (k >= {self.limit(self.length)}) {{ k = 0; }}"]])

    def loops(self) -> list[str]:
        last = self.limit(self.length - 2)
        inner = self.rng.choice([f"i = {1 + self.off_by_one()}; i <= {last}; i = i + 1",
                                 f"i = j + 1; i < {last}; i = i + 2",
                                 f"i = {last}; i > {number(self.off_by_one())}; i = i - 1"])
        body = [line for _ in range(self.rng.randint(1, 2)) for line in self.statement()]
        return [f"por (j = 0; j < {self.limit(self.rng.choice([1, 3]))}; j = j + 1) {{",
                f"por ({inner}) {{", *body, "}", "}"]

    def values_at_edge(self) -> list[str]:
        """Fills an array with values that just fit some width, or just do not. Its last element stays
        unset.
        """
        edge = min(self.edge, 2**62)
        values = [self.rng.choice([edge - 1, edge]), -self.rng.choice([edge - 1, edge, edge + 1])]
        return [*(f"d[n - {self.length - index}] = {number(value)};" for index, value in enumerate(values)),
                "por (i = 0; i < 3; i = i + 1) { imprimir(d[i]); }"]

    def draft(self) -> Draft:
        start, show = "k = 0; s = 0; t = 0;", 'imprimir(s, " ", t);'
        step = Function("paso", VOID, [], ints(*"ijkst"), [start, *self.loops(), show])
        lines = [f"n = $piso({self.length});", start, *self.values_at_edge()]
        for array in ARRAYS:
            value = self.rng.choice(["0", "i", "-i", self.constant()])
            lines.append(f"por (i = 0; i < {self.limit(self.length)}; i = i + 1) {{ {array}[i] = {value}; }}")
        for _ in range(self.rng.randint(1, 3)):
            lines += self.rng.choice([self.loops(), self.loops(), ["$paso();"],
                                      ["por (r = 0; r < 4; r = r + 1) { $paso(); }"]])
        shown = ", \" \", ".join(f"{array}[i]" for array in ARRAYS)
        lines += [f"por (i = 0; i < {self.length}; i = i + 1) {{ imprimir({shown}); }}", show]
        arrays = [Variable(array, INT, (self.length,)) for array in ARRAYS] + [Variable("d", INT, (3,))]
        return Draft(self.dialect, arrays + ints("n"), [step],
                     Function("main", VOID, [], ints(*"ijkstr"), lines))
