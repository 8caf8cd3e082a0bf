"""These IntroProg programs have vectorisable loops whose bounds are not in their headers.

A loop may start or stop at the final counter of an earlier loop, so that the optimiser's formula for
it mentions a loop that is vectorised too. The last loops are bounded only by a failure at the bottom,
so the loads at the top lose their index checks, and a vector of them could reach past the array.
"""

import random

from ..dialects import BOOL, INT, VOID, Dialect
from ..draft import Draft
from ..scope import Function, Lines, Variable, ints

VECTORS = "abc"
LENGTH = 300
# With rows this long, a load from a row past the last one touches memory that is not mapped.
LONG_ROW = 200000


class LoopBoundWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = rng = random.Random(f"bounds {seed}")
        self.rows = rng.choice([18, 18, 19, 21, 26, 33])
        self.columns = rng.choice([self.rows, 40, LONG_ROW, LONG_ROW])
        self.functions: list[Function] = []

    def work(self) -> Lines:
        target, other = (f"{name}[i]" for name in self.rng.sample(VECTORS, 2))
        sign = self.rng.choice("+-")
        return self.rng.choice([
            [f"{target} = {target} {sign} w;"], [f"{target} = {target} {sign} w;"],
            [f"{target} = {target} {sign} {other};"], [f"s = s {sign} {other};"],
            [f"si ({other} > w) {{", f"{target} = {other} {sign} w;", "}"]])

    def leading_loop(self) -> Lines:
        """Returns a loop that leaves its final counter in k. It may be in a function of its own."""
        start, work = f"i = {self.rng.choice([0, 1, 1, 2])};", self.work()
        test_at_top = [start, f"mientras (i {self.rng.choice(['<', '<='])} n) {{", *work, "i = i + 1;", "}"]
        if self.rng.random() < 0.25:
            return [*test_at_top, "k = i;"]
        test_at_bottom = [start, "mientras (verdadero) {", *work, "i = i + 1;",
                          f"si (i {self.rng.choice(['>=', '>'])} n) {{ regresar i; }}", "}"]
        body = self.rng.choice([test_at_bottom] * 3 + [[*test_at_top, "regresar i;"]])
        self.functions.append(Function(f"avanzar{len(self.functions)}", INT, ints("n", "w"), ints("i"), body))
        return [f"k = ${self.functions[-1].name}(n, w);"]

    def loop_pair(self) -> Lines:
        last = LENGTH - self.rng.randint(1, 90)
        header = self.rng.choice([
            f"i = k; i < {last}; i = i + 1", f"i = k; i < {last}; i = i + 1",
            f"i = k + 1; i <= {last}; i = i + 1", "i = k; i > 0; i = i - 1", "i = 0; i < k; i = i + 1",
            f"i = {last}; i >= k; i = i - 1"])
        return ["n = $leer();", f"si (n < {LENGTH // 2}) {{", *self.leading_loop(),
                f"por ({header}) {{", *self.work(), "}", "}", "imprimir(s);"]

    def loop_that_fails_at_bottom(self, name: str) -> Function:
        """The failure comes in the iteration that reads the last element of `m` and `v`, or the first."""
        rng = self.rng
        last = self.rows - 1
        index = rng.choice(["i", "i", "i", f"{last} - i"])
        column = f"m[{index}][{rng.randrange(2)}]"
        rows = [f"v[{index}]"] + [f"m[1][{index}]"] * (self.columns != LONG_ROW)
        always = [f"s = s + {rng.choice(rows + [column] * 3)} {rng.choice('+-')} a[i];"]
        sometimes = [f"si (b[i] {rng.choice(['>', '>', '!=', '<'])} w) {{",
                     f"s = s + {rng.choice(rows * 3 + [column])};", "}"]
        failure = rng.choice(["1 / 0", "s / 0", f"v[{self.rows}]", f"{2**63 - 1} + 1"])
        bottom = rng.choice([f"si (i >= {last}) {{ regresar {failure}; }}"] * 4 + ["s = s + v[i + 1];"])
        both = always + sometimes
        top = rng.choice([always, always, sometimes, both, both, sometimes + always])
        return Function(name, INT, ints("n", "w"), ints("i", "s"),
                        ["s = 0;", "por (i = 0; i < n; i = i + 1) {", *top, bottom, "}", "regresar s;"])

    def loop_with_shared_condition(self) -> Function:
        """Each bool reuses two earlier ones, so a walk that repeats itself takes exponential time."""
        count = self.rng.choice([12, 30, 130])
        bools = [Variable(f"c{index}", BOOL) for index in range(count)]
        tests = [f"c{index} = i != w * {200 + 7 * index};" for index in range(7)]
        tests += [f"c{index} = (c{index - 5} && w != {200 + 7 * index} * w - 3) && c{index - 7};"
                  for index in range(7, count)]
        return Function("marcar", VOID, ints("n", "w"), [*ints("i"), *bools], [
            "w = $modulo(w, 10);", "por (i = 0; i < n; i = i + 1) {", *tests,
            f"si (c{count - 1}) {{ a[i] = i; }}", "}"])

    def loop_with_unreached_division(self) -> Function:
        """An arm that is not taken divides by an unset element, whose other values are never zero."""
        low, high = self.rng.choice([(-128, -2), (-128, -1), (-32768, -3)])
        return Function("saltar", VOID, ints("n", "w"), ints("i"), [
            f"si (w > 100) {{ d[1] = 0 - {-low}; }}", f"si (w > 200) {{ d[1] = 0 - {-high}; }}",
            "w = $modulo(w, 50);", "por (i = 0; i < n; i = i + 1) {",
            f"si (b[i] > {LENGTH} + n) {{ s = s + a[i + w / (0 - d[1])]; }}", "}"])

    def recursion_that_never_returns(self) -> Function:
        """Its division would trap, and is safe only because it comes after the endless call."""
        dividend = self.rng.choice(["n + r * 0", "r * 0 + n", "n - (r - r)"])
        return Function("hundir", INT, ints("n", "d", "k"), ints("r"), [
            "si (k > 0) { regresar k; }", "r = 5 / d;", "r = $hundir(n, d, k / 2);",
            f"regresar ({dividend}) / d;"])

    def fill(self) -> Lines:
        """Only two columns of long rows are set, so that most of their memory is never touched."""
        columns = 2 if self.columns == LONG_ROW else self.columns
        return [f"por (i = 0; i < {LENGTH}; i = i + 1) {{",
                *(f"{name}[i] = w {self.rng.choice('++-')} i;" for name in VECTORS), "}",
                f"por (i = 0; i < {self.rows}; i = i + 1) {{", "v[i] = w - i;",
                f"por (k = 0; k < {columns}; k = k + 1) {{ m[i][k] = w + i + k; }}", "}"]

    def draft(self) -> Draft:
        rng = self.rng
        limits = [rng.randint(10, LENGTH // 2) for _ in range(rng.randint(2, 3))]
        sums = [self.loop_that_fails_at_bottom(f"sumar{index}") for index in range(3)]
        shown = ', " ", '.join(f"{name}[i]" for name in VECTORS)
        main = ["w = $leer();", "s = 0;", *self.fill(), *(line for _ in limits for line in self.loop_pair()),
                f"por (i = 0; i < {LENGTH}; i = i + 1) {{ imprimir({shown}); }}",
                *(f"imprimir(${each.name}($leer(), w));" for each in [*sums, sums[0]])]
        # Only the last call runs long enough to fail.
        typed = [rng.randint(1, 9), *limits, *(self.rows - 1 for _ in sums),
                 self.rows + rng.choice([0, 7, 15, 42, 42])]
        if rng.random() < 0.2:
            self.functions.append(self.loop_with_shared_condition())
            main.insert(main.index("s = 0;"), f"$marcar(w * {LENGTH // 10}, w);")
        if rng.random() < 0.3:
            self.functions.append(self.loop_with_unreached_division())
            main.insert(main.index("n = $leer();"), f"$saltar(w * {LENGTH // 10}, w);")
        if rng.random() < 0.1:
            self.functions.append(self.recursion_that_never_returns())
            main[-1:] = ["n = $leer();", "k = $leer();", "si (k < 1) { imprimir($hundir(n, k, k)); }"]
            typed[-1:] = [-2**63, -1]
        variables = [Variable("d", INT, (4,)), *(Variable(name, INT, (LENGTH,)) for name in VECTORS),
                     *ints("s"), Variable("v", INT, (self.rows,)),
                     Variable("m", INT, (self.rows, self.columns))]
        return Draft(self.dialect, variables, self.functions + sums,
                     Function("main", VOID, [], ints(*"iknw"), main), "".join(f"{each}\n" for each in typed))
