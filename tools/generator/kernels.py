"""Programs that are all loops over arrays of ints, in IntroProg.

In the other programs, some wild value soon reaches every variable. Here values stay tame enough for
an optimiser to narrow arrays and drop checks, and now and then step just over an edge.
"""

import random

from .dialects import INT, VOID, Dialect
from .draft import Draft
from .expressions import number
from .scope import Function, Variable, ints

ARRAYS = "abc"
EDGES = [2**7, 2**15, 2**31, 2**53, 2**63]


class KernelWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.dice = random.Random(seed)
        self.length = self.dice.choice([3, 8, 17, 40, 130])
        self.risk = self.dice.choice([0, 0.02, 0.08])
        self.edge = self.dice.choice(EDGES)

    def slip(self) -> int:
        """Zero, or now and then one too many or too few."""
        return self.dice.choice([-1, 1]) if self.dice.random() < self.risk else 0

    def limit(self, value: int) -> str:
        """The compiler cannot see through `n`, which is the length."""
        value += self.slip()
        return self.dice.choice([number(value), f"n + {number(value - self.length)}"])

    def constant(self) -> str:
        """Small, or such that a sum of many comes close to the edge."""
        size = self.edge // self.dice.choice([1, 2, self.length, self.length * 3, self.length**2 * 4])
        size = self.dice.choice([1, 2, 5, size - 1, min(size, 2**63 - 1)])
        return number(self.dice.choice([size, size, -size]))

    def element(self, array: str = "") -> str:
        """The counter i goes from 1 to the length less 2."""
        index = self.dice.choice(["i", "i", "i", "i - 1", "i + 1", "j", f"{self.limit(self.length)} - i",
                                  f"i + {1 + self.slip()}"])
        return f"{array or self.dice.choice(ARRAYS)}[{index}]"

    def term(self) -> str:
        return self.dice.choice([self.element(), self.element(), self.constant(), self.constant(),
                                 "i", "i * j", "(i - n)", f"({self.element()} > 0)"])

    def store(self) -> str:
        array = self.dice.choice(ARRAYS)
        return f"{self.element(array)} = " + self.dice.choice([
            f"{self.element(array)} {self.dice.choice('+-')} {self.term()};",
            f"{self.constant()} + {self.element(array)};",
            f"{self.term()};",
            f"$modulo({self.term()}, {self.dice.choice([7, 128, 256])}) * 3 - {self.constant()};"])

    def statement(self) -> list[str]:
        test = f"si ({self.element()} {self.dice.choice(['<', '>=', '=='])} {self.term()}) {{"
        array = self.dice.choice(ARRAYS)
        arms = [[f"{array}[k] = {self.term()};", f"{name} = {name} + {self.constant()};"] for name in "st"]
        return self.dice.choice([
            [self.store()], [self.store()], [f"s = s + {self.term()};"], [test, self.store(), "}"],
            [test, *arms[0], "} sino {", *arms[1], "}", "k = k + 1;",
             f"si (k >= {self.limit(self.length)}) {{ k = 0; }}"]])

    def loops(self) -> list[str]:
        last = self.limit(self.length - 2)
        inner = self.dice.choice([f"i = {1 + self.slip()}; i <= {last}; i = i + 1",
                                  f"i = j + 1; i < {last}; i = i + 2",
                                  f"i = {last}; i > {number(self.slip())}; i = i - 1"])
        body = [line for _ in range(self.dice.randint(1, 2)) for line in self.statement()]
        return [f"por (j = 0; j < {self.limit(self.dice.choice([1, 3]))}; j = j + 1) {{",
                f"por ({inner}) {{", *body, "}", "}"]

    def brim(self) -> list[str]:
        """An array whose values just fit some width, or just do not; its last stays unset."""
        edge = min(self.edge, 2**62)
        values = [self.dice.choice([edge - 1, edge]), -self.dice.choice([edge - 1, edge, edge + 1])]
        return [*(f"d[n - {self.length - index}] = {number(value)};" for index, value in enumerate(values)),
                "por (i = 0; i < 3; i = i + 1) { imprimir(d[i]); }"]

    def draft(self) -> Draft:
        start, show = "k = 0; s = 0; t = 0;", 'imprimir(s, " ", t);'
        step = Function("paso", VOID, [], ints(*"ijkst"), [start, *self.loops(), show])
        lines = [f"n = $piso({self.length});", start, *self.brim()]
        for array in ARRAYS:
            value = self.dice.choice(["0", "i", "-i", self.constant()])
            lines.append(f"por (i = 0; i < {self.limit(self.length)}; i = i + 1) {{ {array}[i] = {value}; }}")
        for _ in range(self.dice.randint(1, 3)):
            lines += self.dice.choice([self.loops(), self.loops(), ["$paso();"],
                                       ["por (r = 0; r < 4; r = r + 1) { $paso(); }"]])
        shown = ", \" \", ".join(f"{array}[i]" for array in ARRAYS)
        lines += [f"por (i = 0; i < {self.length}; i = i + 1) {{ imprimir({shown}); }}", show]
        arrays = [Variable(array, INT, (self.length,)) for array in ARRAYS] + [Variable("d", INT, (3,))]
        return Draft(self.dialect, arrays + ints("n"), [step],
                     Function("main", VOID, [], ints(*"ijkstr"), lines))
