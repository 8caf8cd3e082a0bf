"""These programs run the textbook's vectorisable loops over the tables of table_loops.py.

One statement that the vectoriser refuses keeps a whole loop scalar, so random loops reach few of its
paths. Here each loop is one idiom, with random tables, operators and direction.
"""

from ..dialects import FLOAT, INT, Dialect
from ..draft import Draft
from ..scope import Lines, Variable
from .table_loops import TABLES, TableLoopWriter

LOOPS = 8


class IdiomWriter(TableLoopWriter):
    def __init__(self, dialect: Dialect, seed: int) -> None:
        super().__init__(dialect, seed)
        self.rank, self.first = 2, 0
        self.kind = self.rng.choice([INT] * 7 + [FLOAT])

    def idioms(self) -> list[Lines]:
        """The counter j keeps two away from the edges of what is filled."""
        rng = self.rng
        a, b, c = rng.sample(TABLES, 3)
        x, y, out = f"{a}[i][j]", f"{b}[i][j]", f"{c}[i][j]"
        sign, order = rng.choice("+-"), rng.choice("<>")
        column = f"{b}[j][{rng.choice(['i', 'w'])}]"
        return [
            [f"{out} = {x} {sign} {y} * {rng.choice(['w', x, f'{b}[w][p]'])};"],
            [f"{rng.choice([f'{out} =', 's = s +'])} {x} {rng.choice('+-*')} {column};"],
            [f"e[w] = {rng.choice(['e[w]', 'e[w]', y])} {sign} {x};"],
            [f"{x} = {rng.choice([f'{a}[w][j]', f'{a}[i][j - w]', f'{a}[i][j + w]'])} {sign} {y};"],
            [f"{x} = {rng.choice([x, y])} {sign} {a}[{rng.choice('iiq')}][p];"],
            [f"si ({x} {order} t) {{ t = {x}; }}", f"s = s {sign} {y};"],
            [f"si ({x} {order} {rng.choice(['w', 'j'])}) {{", "l = l + 1;",
             rng.choice([f"{out} = {y};", f"s = s {sign} {y};"]), "}"],
            [f"s = s + {x};", f"t = t + {y};", f"k = {rng.choice(['s + t', 's + t', 's - t', f's + {y}'])};"],
            ["k = $modulo(j + far, m);", f"s = s {sign} {a}[i][k];"]]

    def loop(self, idiom: int) -> Lines:
        reach = 2 - self.takes_risk()
        header = self.rng.choice([f"j = {reach}; j < n - 2; j = j + 1", "j = 2; j <= n - 3; j = j + 1",
                                  f"j = n - 3; j >= {reach}; j = j - 1"])
        body = self.idioms()[idiom]
        # Two sums that start just below 2^62 each fit, and their sum soon does not.
        is_huge = body[-1].startswith("k = s") and self.rng.random() < 0.4
        start = [f"s = {2**62 - self.rng.choice([9, 40, 99])} - w; t = s;"] if is_huge else []
        return [*start, f"i = {self.rng.choice(['w', 'w + 1', 'q'])}; l = 0;", f"por ({header}) {{",
                *body, "}", 'imprimir(s, " ", t, " ", l, " ", e[w]);']

    def draft(self) -> Draft:
        lines = ["e[w] = 0;"]
        for idiom in self.rng.sample(range(len(self.idioms())), LOOPS):
            lines += self.loop(idiom)
        return self.assemble(lines, [], Variable("e", self.kind, (3,)))
