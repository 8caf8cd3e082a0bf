"""A scope holds the names that generated code may use, and the source of every random choice."""

import random
from dataclasses import dataclass, field

from .dialects import INT, Dialect

# One function may run roughly this many statements, calls included.
STEP_BUDGET = 4000

# Each line is whole, so that a shrinker can drop it and a mutation can go before it.
Lines = list[str]


@dataclass
class Variable:
    name: str
    kind: str
    shape: tuple[int, ...] = ()
    # This is the value in the variable's declaration, if it has one.
    initial: str = ""


def ints(*names: str) -> list[Variable]:
    return [Variable(name, INT) for name in names]


@dataclass
class Function:
    name: str
    result: str
    parameters: list[Variable] = field(default_factory=list)
    variables: list[Variable] = field(default_factory=list)
    body: Lines = field(default_factory=list)
    constants: list[Variable] = field(default_factory=list)
    # The first parameter of a recursive function counts down to its end.
    recurses: bool = False
    steps: int = 1


@dataclass
class Counter:
    """A counter is the variable of a loop in progress. Nothing else assigns it, so the loop ends."""
    name: str
    low: int
    high: int


@dataclass
class Scope:
    dialect: Dialect
    rng: random.Random
    # This is the probability of a choice that may end the program with an error.
    risk: float
    variables: list[Variable]
    constants: list[Variable]
    functions: list[Function]
    owner: Function
    counter_prefix: str
    counters: list[Counter] = field(default_factory=list)
    # The code that is being written will run this many times.
    executions: int = 1

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def takes_risk(self) -> bool:
        return self.chance(self.risk)

    def scalars(self, kind: str) -> list[Variable]:
        return [each for each in self.variables if each.kind == kind and not each.shape]

    def arrays(self) -> list[Variable]:
        return [each for each in self.variables if each.shape]

    def affords(self, steps: int) -> bool:
        return self.owner.steps + self.executions * steps <= STEP_BUDGET

    def spend(self, steps: int) -> None:
        self.owner.steps += self.executions * steps
