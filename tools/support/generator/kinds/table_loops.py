"""These IntroProg programs fill part of a large table, and run long loops over that part.

They aim at the guards of loops and at the vectoriser. A table may have one hole, and one huge
value, so that an error comes in the middle of a vector iteration. All sizes come from input.
"""

import random

from ..dialects import FLOAT, INT, VOID, Dialect
from ..draft import Draft
from ..expressions import number
from ..scope import Function, Variable, ints

TABLES = "abc"
INPUTS = ("n", "m", "w", "far", "p", "q")
HUGE = [2**31 - 1, 2**31, 2**32, 2**58 - 1, 2**58, 2**61, 2**62, 2**63 - 9, 2**63 - 1]


class TableLoopWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = rng = random.Random(seed)
        self.kind = rng.choice([INT, INT, INT, FLOAT])
        self.rank = rng.choice([1, 2, 2, 3])
        self.used = rng.choice([19, 25, 26, 33, 41])
        self.size = self.used + rng.choice([0, 1, 7])
        self.first = rng.choice([0, 0, 1])
        self.risk = rng.choice([0, 0, 0.03, 0.1])
        # With only small values stored, the ints are kept narrow.
        self.is_narrow = rng.random() < 0.25

    def takes_risk(self) -> bool:
        return self.rng.random() < self.risk

    def cell(self, table: str, row: str, column: str) -> str:
        return table + "".join(f"[{index}]" for index in ["1", row, column][-self.rank:])

    def element(self, table: str = "") -> str:
        """The counters keep two away from the edges of what is filled, and w is 0, 1 or 2."""
        column = self.rng.choice(["j"] * 6 + ["j - 1", "j + 1", "j - 2", "j + w", "j - w", "i", "w + 1",
                                              f"n - j - {1 - self.first}"])
        row = self.rng.choice(["i", "i", "i", "i - 1", "i + 1", "w + 1"])
        if self.takes_risk():
            column = self.rng.choice(["j + 3", "j - 3", "j + far", "p"])
        if self.rng.random() < 0.1:
            row, column = column, row
        return self.cell(table or self.rng.choice(TABLES), row, column)

    def term(self) -> str:
        element = self.element
        return self.rng.choice([
            element(), element(), element(), "j", "w", "3", self.cell("a", "i", "w + 1"),
            f"{element()} * 3", f"{element()} * {element()}",
            f"({element()} - {element()})", f"({element()} > {element()})",
            f"{element()} / ({element()} + 0.5)" if self.kind == FLOAT else f"-{element()}"])

    def store(self, target: str, value: str) -> str:
        return f"{target} = $modulo({value}, 100) - 50;" if self.is_narrow else f"{target} = {value};"

    def statement(self) -> list[str]:
        target, other = self.element(), self.element()
        table, sign = self.rng.choice(TABLES), self.rng.choice("+-")
        test = f"si ({self.term()} {self.rng.choice(['<', '>=', '==', '!='])} {self.term()}) {{"
        update = self.store(target, f"{self.rng.choice([target, other])} {sign} {self.term()}")
        reach = self.rng.choice([self.first, self.first - self.takes_risk()])
        return self.rng.choice([
            [update], [update], [f"{target} = {other};"], [f"s = s {sign} {self.term()};"],
            [test, update, "}"], [test, f"s = s {sign} {self.term()};", "}"],
            [test, update, "} sino {", self.store(self.element(), self.term()), "s = s + 1;", "}"],
            [f"si ({other} {self.rng.choice('<>')} t) {{ t = {other}; }}"],
            [f"si ({self.rng.choice([f'j - far >= {number(reach)}', f'far + {number(reach)} <= j'])}) {{",
             self.store(target, f"{self.cell(table, 'i - 1', 'j - far')} + w"), "}"],
            [f"si (j + far < n + {int(self.takes_risk())}) "
             f"{{ s = s + {self.cell(table, 'i', 'j + far')}; }}"],
            [f"si (j != 2) {{ s = s + {self.cell(table, 'i', f'j - {3 - self.first}')}; }}"],
            ["por (k = -1; k <= 1; k = k + 1) {", f"s = s + {self.cell(table, 'i', 'j + k')} * w;", "}"],
            [self.store(self.cell("c", "i", "1"), f"{self.cell('c', 'i', '1')} + {self.term()}")],
            [self.store(target, f"{other} / 4")],
            ["k = $modulo(j + far, m);", "l = $modulo(i - far, m);", f"s = s + {self.cell(table, 'l', 'k')};"]
            if self.first == 0 or self.takes_risk() else [update]])

    def loops(self) -> list[str]:
        low = self.first + 2
        inner = self.rng.choice([f"j = {low}; j < n - 2; j = j + 1", f"j = {low}; j <= n - 3; j = j + 1",
                                 f"j = n - 3; j >= {low}; j = j - 1", "j = i; j < n - 2; j = j + 1",
                                 f"j = {low}; j <= n - 3; j = j + {self.rng.choice([1, 2])}"])
        body = [line for _ in range(self.rng.choice([1, 1, 2, 3])) for line in self.statement()]
        return [f"por (i = {low}; i < {self.rng.choice([low + 1, low + 3, 'n - 2'])}; i = i + 1) {{",
                f"por ({inner}) {{", *body, "}", 'imprimir(s, " ", t);', "}"]

    def everywhere(self, *body: str) -> list[str]:
        rows = "n" if self.rank > 1 else self.first + 1
        return [f"por (i = {self.first}; i < {rows}; i = i + 1) {{",
                f"por (j = {self.first}; j < n; j = j + 1) {{", *body, "}", "}"]

    def fill(self, table: str) -> list[str]:
        """The element at [q][p] may be left out, or be huge."""
        cell = self.cell(table, "i", "j")
        usual = self.store(cell, self.rng.choice(["i * j - w", "j", "$modulo(i * 7 + j * j, 23) - 9"]))
        special = self.rng.choice([usual] * 6 + ["", self.store(cell, "huge"), self.store(cell, "huge")])
        is_special = "j == p" if self.rank == 1 else "j == p && i == q"
        return self.everywhere(f"si ({is_special}) {{ {special} }} sino {{ {usual} }}")

    def table(self, name: str, kind: str) -> Variable:
        return Variable(name, kind, (2, self.size, self.size)[-self.rank:])

    def function(self, name: str, parameters: list[Variable], body: list[str]) -> Function:
        variables = ints(*"ijkl") + [Variable(total, self.kind) for total in "st"]
        return Function(name, VOID, parameters, variables, body)

    def input(self) -> str:
        rng = self.rng
        divisor = rng.choice([self.used + 1, 0, -3, 2**53 + 2, 2**62]) if self.takes_risk() else self.used
        values = [self.used, divisor, rng.randrange(3), rng.choice([1, 3, 7, 8, 9, 50]),
                  rng.randrange(self.used), rng.choice([2, 3, 4, rng.randrange(self.used)])]
        return "".join(f"{value}\n" for value in values)

    def start(self) -> str:
        return f"s = {self.rng.choice(['0', '0', '0', 'huge'])}; t = 0;"

    def assemble(self, work: list[str], functions: list[Function], extra: Variable) -> Draft:
        """The main program reads the sizes and fills the tables before its work, and then prints them."""
        filling = self.function("llenar", [], [line for table in TABLES for line in self.fill(table)])
        huge = number(self.rng.choice(HUGE) * self.rng.choice([1, -1]))
        cells = ', " ", '.join(self.cell(table, "i", "j") for table in TABLES)
        main = self.function("main", [], [
            *(f"{name} = $leer();" for name in INPUTS), f"huge = {huge} * (n > 0);", self.start(),
            "$llenar();", *work, *self.everywhere(f"imprimir({cells});")])
        variables = [*(self.table(name, self.kind) for name in TABLES), extra, *ints(*INPUTS, "huge")]
        return Draft(self.dialect, variables, [filling, *functions], main, self.input())

    def draft(self) -> Draft:
        rng = self.rng
        passing = self.function("pasar", [self.table("a", self.kind)], [self.start(), *self.loops()])
        # Each call starts with a fresh local table, which the second may leave partly unset.
        partly = self.everywhere(f"si (j != hueco) {{ {self.cell('b', 'i', 'j')} = j; }}")
        owning = self.function("propia", ints("hueco"), [self.start(), *partly, *self.loops()])
        owning.variables.append(self.table("b", self.kind))
        work = []
        for _ in range(rng.randint(2, 4)):
            work += rng.choice([self.loops()] * 6 + [
                [f"$pasar({rng.choice(TABLES)});"],
                ["$propia(-1);", f"$propia({rng.choice(['-1', 'p'])});"],
                [*self.fill("d"), "$pasar(d);"]])
        return self.assemble(work, [passing, owning], self.table("d", INT))
