"""Code that changes nothing that a program shows, for as long as its keys have their values.

Live code runs: it cannot fail, and it stores only small values, in scratch variables. Dead code is
in arms that the keys rule out, and may do anything. Both keep to a few operations on ints, since
those are the arms that an optimiser speculates, merges, or makes into a `switch`.
"""

import re
from collections.abc import Callable

from .dialects import FLOAT, INT
from .expressions import FLOAT_EDGES, INT_EDGES, number
from .keys import Key
from .scope import Lines, Scope, Variable, ints
from .statements import branch, counted, counter_variables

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
        self.strider = Variable(f"{prefix}_far", INT)

    def declare(self) -> None:
        """Gives the function those locals that its finished body uses."""
        function = self.scope.owner
        used = set(re.findall(r"\w+", " ".join(function.body))) - {each.name for each in function.parameters}
        own = [*self.doubtful, self.real, self.strider, *counter_variables(self.scope.counter_prefix)]
        function.variables += [each for each in own if each.name in used]

    def condition(self, truth: bool) -> str:
        return self.scope.dice.choice(self.keys).condition(self.scope.dice, truth)

    def small(self, low: int = 0, high: int = 3) -> str:
        dice = self.scope.dice
        value = dice.randint(low, high)
        return dice.choice(self.keys).disguise(value) if self.scope.chance(0.6) else number(value)

    def fork(self, live: Lines, dead: Lines) -> Lines:
        if not dead or (live and self.scope.chance(0.5)):
            return branch(self.scope, self.condition(True), live, dead)
        return branch(self.scope, self.condition(False), dead, live)

    def chain(self, arm: Callable[[bool], Lines]) -> Lines:
        """Compares one key with several constants. `arm` is told whether the key selects it."""
        dice = self.scope.dice
        key = dice.choice(self.keys)
        cases = dice.sample(range(key.value - 2, key.value + 4), dice.randint(2, 4))
        lines = arm(key.value not in cases) if self.scope.chance(0.6) else []
        for case in cases:
            lines = branch(self.scope, f"{key.name} == {number(case)}", arm(case == key.value), lines)
        return lines

    def store(self) -> Lines:
        dice = self.scope.dice
        if self.scope.dialect.has_arrays and self.scope.chance(0.2):
            return [f"{TABLE.name}[{self.small()}] = {self.small()};"]
        total = f"{dice.choice(SCRATCH).name} {dice.choice('+-')} {self.small(1)}"
        return [f"{dice.choice(SCRATCH * 2 + self.doubtful).name} = {dice.choice([total, self.small()])};"]

    def live(self, depth: int) -> Lines:
        roll = self.scope.dice.random()
        if depth == 0 or roll < 0.1:
            return self.store()
        if roll < 0.25:
            return self.chain(lambda runs: self.live(0) if runs else self.dead(0))
        if roll < 0.45:
            return self.doubtful_use()
        if roll < 0.6:
            return self.fork([], self.dead(depth - 1))
        if roll < 0.75:
            failure = self.fork([], self.last_words() + self.certain_failure())
            return self.fork(self.store() + failure, [])
        return self.fork(self.store() + self.live(depth - 1), self.dead(0) if self.scope.chance(0.4) else [])

    def place(self, variable: Variable) -> str:
        return variable.name + "".join(f"[{self.small(-1, size)}]" for size in variable.shape)

    def any_int(self) -> str:
        dice = self.scope.dice
        variables = [each for each in self.scope.variables if each.kind == INT]
        return self.place(dice.choice(dice.choice([variables, self.doubtful, SCRATCH])))

    def operation(self, operand: str) -> Lines:
        """It may read what is unset or out of range, overflow, or divide by zero."""
        dice = self.scope.dice
        other = dice.choice([self.any_int(), self.small(), number(dice.choice(INT_EDGES))])
        # A product with a small constant has a check of its own kind.
        values = [f"{operand} {dice.choice('+-*')} {other}", f"{operand} * {dice.randint(2, 10)}"]
        if self.scope.dialect.divides_ints:
            values.append(dice.choice([f"{operand} / {other}", f"{dice.choice(SCRATCH).name} / {operand}"]))
        return [f"{self.any_int()} = {dice.choice(values)};"]

    def hazard(self) -> Lines:
        """Where a float may become an int, the operand may come from one that does not fit."""
        operand = self.any_int()
        if self.scope.dialect.converts_all and self.scope.chance(0.3):
            source = self.scope.dice.choice([self.real.name] * 3 + [self.scope.dice.choice(FLOAT_EDGES)])
            return [f"{operand} = {source};", *self.operation(operand)]
        return self.operation(operand)

    def doubtful_use(self) -> Lines:
        """One dead arm sets a local, and another reads it. A constant key may rule out only the first."""
        dice = self.scope.dice
        name = dice.choice(self.doubtful).name
        definition = f"{name} = {dice.choice(SCRATCH).name} + {self.small(1)};"
        return self.fork([], [definition]) + self.fork([], self.operation(name))

    def last_words(self) -> Lines:
        """Statements with no checks of their own, which show what has been stored so far."""
        dice, dialect = self.scope.dice, self.scope.dialect
        shown = [dialect.write("call", PEEK, "")] * 2 + [each.name for each in SCRATCH]
        return [dialect.write("print", each) for each in dice.sample(shown, dice.randint(1, 3))]

    def certain_failure(self) -> Lines:
        dice, dialect = self.scope.dice, self.scope.dialect
        target = dice.choice(SCRATCH).name
        failures = [f"{target if dialect.divides_ints else self.real.name} = {target} / 0;",
                    f"{target} = {2**63 - 1} + 1;", f"{target} = {dice.choice(self.doubtful).name};"]
        if dialect.has_arrays:
            failures += [f"{TABLE.name}[{TABLE.shape[0]}] = 1;", f"{target} = 1e300;"]
        return [dice.choice(failures)]

    def dead(self, depth: int) -> Lines:
        roll = self.scope.dice.random()
        if depth > 0 and roll < 0.2:
            return self.hazard() + self.chain(lambda _: self.dead(0) if self.scope.chance(0.5) else [])
        if depth > 0 and roll < 0.35:
            return self.store() + self.fork(self.dead(depth - 1), [])
        if roll > 0.7:
            return self.last_words() + self.certain_failure()
        return [line for _ in range(self.scope.dice.randint(1, 2)) for line in self.hazard()]

    def stride(self, may_overflow: bool) -> Lines:
        """A short loop of constant length, with a second counter that takes huge steps.

        The steps add up to about the edge of the ints, or to about once around all of them. Arithmetic
        that wraps takes the latter for a short distance.
        """
        scope, dice, counter = self.scope, self.scope.dice, self.strider.name
        count = dice.choice([2, 3, 4, 5, 12] + [9, 17] * 3)
        start = dice.choice([0, 0, 0, 1, -3])
        step = (2**63 - 4) // count
        if may_overflow:
            around = 2**64 // (count - 1)
            step = dice.choice([step + 1, around, around, around]) + dice.choice([-1, 0, 1, 1])
            step = min(step, 2**63 - 1)

        def body() -> Lines:
            index, total = scope.counters[-1].name, dice.choice(SCRATCH).name
            work = [f"{total} = {total} + {index};"]
            if scope.dialect.has_arrays:
                element = f"{TABLE.name}[{index} + {self.small()}]"
                work = dice.choice([[f"{total} = {total} + {element};"], [f"{element} = {index};", *work]])
            return [*work, f"{counter} = {counter} {dice.choice('+++-')} {step};"]

        return [f"{counter} = {number(start)};", *counted(scope, 0, count - 1, body)]
