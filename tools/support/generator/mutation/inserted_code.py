"""Inserted code changes nothing that a program shows, for as long as its keys have their values.

Live code runs: it cannot fail, and it stores only small values, in scratch variables. Dead code is
in arms that the keys rule out, and may do anything. Both keep to a few operations on ints, since
those are the arms that an optimiser speculates, merges, or makes into a `switch`.
"""

import re
from collections.abc import Callable

from ..dialects import FLOAT, INT
from ..expressions import FLOAT_EDGES, INT_EDGES, number
from ..scope import Lines, Scope, Variable, ints
from ..statements import branch, counted, counter_variables
from .opaque_keys import Key

# These are globals, and are set before any other code runs. `peek` is a function that reads them.
SCRATCH = ints("scratch0", "scratch1")
TABLE = Variable("scratch_table", INT, (20,))
PEEK = "peek"


class InsertWriter:
    def __init__(self, scope: Scope, keys: list[Key]) -> None:
        """Dead code may read and write any variable of the scope."""
        self.scope = scope
        self.keys = keys
        # Locals are named after their function, since MeMySelf lets no name hide another.
        prefix = scope.owner.name
        # Live code may set these two, but never reads them.
        self.doubtful = ints(f"{prefix}_u0", f"{prefix}_u1")
        self.real = Variable(f"{prefix}_real", FLOAT)
        self.huge_counter = Variable(f"{prefix}_far", INT)

    def declare(self) -> None:
        """Gives the function those locals that its finished body uses."""
        function = self.scope.owner
        used = set(re.findall(r"\w+", " ".join(function.body))) - {each.name for each in function.parameters}
        own = [*self.doubtful, self.real, self.huge_counter, *counter_variables(self.scope.counter_prefix)]
        function.variables += [each for each in own if each.name in used]

    def condition(self, truth: bool) -> str:
        return self.scope.rng.choice(self.keys).condition(self.scope.rng, truth)

    def small(self, low: int = 0, high: int = 3) -> str:
        rng = self.scope.rng
        value = rng.randint(low, high)
        return rng.choice(self.keys).disguise(value) if self.scope.chance(0.6) else number(value)

    def fork(self, live: Lines, dead: Lines) -> Lines:
        if not dead or (live and self.scope.chance(0.5)):
            return branch(self.scope, self.condition(True), live, dead)
        return branch(self.scope, self.condition(False), dead, live)

    def chain(self, arm: Callable[[bool], Lines]) -> Lines:
        """Compares one key with several constants. `arm` is told whether the key selects it."""
        rng = self.scope.rng
        key = rng.choice(self.keys)
        cases = rng.sample(range(key.value - 2, key.value + 4), rng.randint(2, 4))
        lines = arm(key.value not in cases) if self.scope.chance(0.6) else []
        for case in cases:
            lines = branch(self.scope, f"{key.name} == {number(case)}", arm(case == key.value), lines)
        return lines

    def store(self) -> Lines:
        rng = self.scope.rng
        if self.scope.dialect.has_arrays and self.scope.chance(0.2):
            return [f"{TABLE.name}[{self.small()}] = {self.small()};"]
        total = f"{rng.choice(SCRATCH).name} {rng.choice('+-')} {self.small(1)}"
        return [f"{rng.choice(SCRATCH * 2 + self.doubtful).name} = {rng.choice([total, self.small()])};"]

    def live(self, depth: int) -> Lines:
        roll = self.scope.rng.random()
        if depth == 0 or roll < 0.1:
            return self.store()
        if roll < 0.25:
            return self.chain(lambda runs: self.live(0) if runs else self.dead(0))
        if roll < 0.45:
            return self.doubtful_use()
        if roll < 0.6:
            return self.fork([], self.dead(depth - 1))
        if roll < 0.75:
            failure = self.fork([], self.print_scratch() + self.certain_failure())
            return self.fork(self.store() + failure, [])
        return self.fork(self.store() + self.live(depth - 1), self.dead(0) if self.scope.chance(0.4) else [])

    def place(self, variable: Variable) -> str:
        return variable.name + "".join(f"[{self.small(-1, size)}]" for size in variable.shape)

    def any_int(self) -> str:
        rng = self.scope.rng
        variables = [each for each in self.scope.variables if each.kind == INT]
        return self.place(rng.choice(rng.choice([variables, self.doubtful, SCRATCH])))

    def operation(self, operand: str) -> Lines:
        """Returns an operation that may read what is unset or out of range, overflow, or divide by zero."""
        rng = self.scope.rng
        other = rng.choice([self.any_int(), self.small(), number(rng.choice(INT_EDGES))])
        # A product with a small constant has a check of its own kind.
        values = [f"{operand} {rng.choice('+-*')} {other}", f"{operand} * {rng.randint(2, 10)}"]
        if self.scope.dialect.divides_ints:
            values.append(rng.choice([f"{operand} / {other}", f"{rng.choice(SCRATCH).name} / {operand}"]))
        return [f"{self.any_int()} = {rng.choice(values)};"]

    def hazard(self) -> Lines:
        """Where a float may become an int, the operand may come from one that does not fit."""
        operand = self.any_int()
        if self.scope.dialect.converts_all and self.scope.chance(0.3):
            source = self.scope.rng.choice([self.real.name] * 3 + [self.scope.rng.choice(FLOAT_EDGES)])
            return [f"{operand} = {source};", *self.operation(operand)]
        return self.operation(operand)

    def doubtful_use(self) -> Lines:
        """One dead arm sets a local, and another reads it. A constant key may rule out only the first."""
        rng = self.scope.rng
        name = rng.choice(self.doubtful).name
        definition = f"{name} = {rng.choice(SCRATCH).name} + {self.small(1)};"
        return self.fork([], [definition]) + self.fork([], self.operation(name))

    def print_scratch(self) -> Lines:
        """Returns statements that show what has been stored so far, and have no checks of their own."""
        rng, dialect = self.scope.rng, self.scope.dialect
        shown = [dialect.write("call", PEEK, "")] * 2 + [each.name for each in SCRATCH]
        return [dialect.write("print", each) for each in rng.sample(shown, rng.randint(1, 3))]

    def certain_failure(self) -> Lines:
        rng, dialect = self.scope.rng, self.scope.dialect
        target = rng.choice(SCRATCH).name
        failures = [f"{target if dialect.divides_ints else self.real.name} = {target} / 0;",
                    f"{target} = {2**63 - 1} + 1;", f"{target} = {rng.choice(self.doubtful).name};"]
        if dialect.has_arrays:
            failures += [f"{TABLE.name}[{TABLE.shape[0]}] = 1;", f"{target} = 1e300;"]
        return [rng.choice(failures)]

    def dead(self, depth: int) -> Lines:
        roll = self.scope.rng.random()
        if depth > 0 and roll < 0.2:
            return self.hazard() + self.chain(lambda _: self.dead(0) if self.scope.chance(0.5) else [])
        if depth > 0 and roll < 0.35:
            return self.store() + self.fork(self.dead(depth - 1), [])
        if roll > 0.7:
            return self.print_scratch() + self.certain_failure()
        return [line for _ in range(self.scope.rng.randint(1, 2)) for line in self.hazard()]

    def stride(self, may_overflow: bool) -> Lines:
        """Returns a short loop of constant length, with a second counter that takes huge steps.

        The steps add up to about the edge of the ints, or to about once around all of them. Arithmetic
        that wraps takes the latter for a short distance.
        """
        scope, rng, counter = self.scope, self.scope.rng, self.huge_counter.name
        count = rng.choice([2, 3, 4, 5, 12] + [9, 17] * 3)
        start = rng.choice([0, 0, 0, 1, -3])
        step = (2**63 - 4) // count
        if may_overflow:
            around = 2**64 // (count - 1)
            step = rng.choice([step + 1, around, around, around]) + rng.choice([-1, 0, 1, 1])
            step = min(step, 2**63 - 1)

        def body() -> Lines:
            index, total = scope.counters[-1].name, rng.choice(SCRATCH).name
            work = [f"{total} = {total} + {index};"]
            if scope.dialect.has_arrays:
                element = f"{TABLE.name}[{index} + {self.small()}]"
                work = rng.choice([[f"{total} = {total} + {element};"], [f"{element} = {index};", *work]])
            return [*work, f"{counter} = {counter} {rng.choice('+++-')} {step};"]

        return [f"{counter} = {number(start)};", *counted(scope, 0, count - 1, body)]
