"""A key is an int whose value the generator knows and the compiler cannot work out.

A condition on a key is an opaque predicate: its result is fixed, but both of its arms must be compiled.
"""

import operator
import random
from dataclasses import dataclass

from ..expressions import number
from ..scope import Lines, Scope
from ..statements import branch, counted

RELATIONS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge,
             "==": operator.eq, "!=": operator.ne}
# LLVM evaluates a loop on constants for up to 100 iterations.
HIDING_ITERATIONS = 101


@dataclass(frozen=True)
class Key:
    name: str
    value: int

    def disguise(self, value: int) -> str:
        """Returns an expression that has the value, which must be small."""
        if value == self.value:
            return self.name
        return f"({self.name} {'+' if value > self.value else '-'} {abs(value - self.value)})"

    def condition(self, rng: random.Random, truth: bool) -> str:
        """Returns a comparison with a value nearby, so that a small change of the key may reverse it."""
        return rng.choice([f"{self.name} {sign} {number(other)}" for sign, holds in RELATIONS.items()
                           for other in range(self.value - 1, self.value + 2)
                           if holds(self.value, other) == truth])


def hide(scope: Scope, keys: list[Key]) -> Lines:
    """Sets the keys by a loop that no analysis sees through. Most dialects have no input to read."""
    name = keys[0].name
    start = value = scope.rng.randint(1, 50)
    for _ in range(HIDING_ITERATIONS):
        value = value - 47 if value > 50 else value * 2
    step = branch(scope, f"{name} > 50", [f"{name} = {name} - 47;"], [f"{name} = {name} * 2;"])
    return [f"{name} = {start};", *counted(scope, 1, HIDING_ITERATIONS, lambda: step),
            *(f"{key.name} = {Key(name, value).disguise(key.value)};" for key in reversed(keys))]
