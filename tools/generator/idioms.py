"""Programs of the textbook's vectorisable loops, over the tables of grids.py.

One statement that the vectoriser refuses keeps a whole loop scalar, so random loops reach few of its
paths. Here each loop is one idiom, with random tables, operators and direction.
"""

from .dialects import FLOAT, INT, Dialect
from .draft import Draft
from .grids import TABLES, GridWriter
from .scope import Lines, Variable

LOOPS = 7


class IdiomWriter(GridWriter):
    def __init__(self, dialect: Dialect, seed: int) -> None:
        super().__init__(dialect, seed)
        self.rank, self.first = 2, 0
        self.kind = self.dice.choice([INT] * 7 + [FLOAT])

    def idioms(self) -> list[Lines]:
        """The counter j keeps two away from the edges of what is filled."""
        dice = self.dice
        a, b, c = dice.sample(TABLES, 3)
        x, y, out = f"{a}[i][j]", f"{b}[i][j]", f"{c}[i][j]"
        sign, order = dice.choice("+-"), dice.choice("<>")
        column = f"{b}[j][{dice.choice(['i', 'w'])}]"
        return [
            [f"{out} = {x} {sign} {y} * {dice.choice(['w', x, f'{b}[w][p]'])};"],
            [f"{dice.choice([f'{out} =', 's = s +'])} {x} {dice.choice('+-*')} {column};"],
            [f"e[w] = {dice.choice(['e[w]', 'e[w]', y])} {sign} {x};"],
            [f"{x} = {dice.choice([f'{a}[w][j]', f'{a}[i][j - w]', f'{a}[i][j + w]'])} {sign} {y};"],
            [f"{x} = {dice.choice([x, y])} {sign} {a}[{dice.choice('iiq')}][p];"],
            [f"si ({x} {order} t) {{ t = {x}; }}", f"s = s {sign} {y};"],
            [f"si ({x} {order} {dice.choice(['w', 'j'])}) {{", "l = l + 1;",
             dice.choice([f"{out} = {y};", f"s = s {sign} {y};"]), "}"],
            ["k = $modulo(j + far, m);", f"s = s {sign} {a}[i][k];"]]

    def loop(self, idiom: int) -> Lines:
        reach = 2 - self.slips()
        header = self.dice.choice([f"j = {reach}; j < n - 2; j = j + 1", "j = 2; j <= n - 3; j = j + 1",
                                   f"j = n - 3; j >= {reach}; j = j - 1"])
        return [f"i = {self.dice.choice(['w', 'w + 1', 'q'])}; l = 0;", f"por ({header}) {{",
                *self.idioms()[idiom], "}", 'imprimir(s, " ", t, " ", l, " ", e[w]);']

    def draft(self) -> Draft:
        lines = ["e[w] = 0;"]
        for idiom in self.dice.sample(range(len(self.idioms())), LOOPS):
            lines += self.loop(idiom)
        return self.assemble(lines, [], Variable("e", self.kind, (3,)))
