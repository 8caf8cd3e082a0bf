"""The names that generated code may use, and the dice that every choice is made with."""

import random
from dataclasses import dataclass, field

from .dialects import INT, Dialect

# Roughly how many statements one function may run, calls included.
STEP_BUDGET = 4000

# Each line is whole, so that a shrinker can drop it and a mutation can go before it.
Lines = list[str]


@dataclass
class Variable:
    name: str
    kind: str
    shape: tuple[int, ...] = ()
    # The value in its declaration, if it has one.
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
    """The variable of a loop in progress. Nothing else assigns it, so the loop ends."""
    name: str
    low: int
    high: int


@dataclass
class Scope:
    dialect: Dialect
    dice: random.Random
    # How often a choice is one that may end the program with an error.
    risk: float
    variables: list[Variable]
    constants: list[Variable]
    functions: list[Function]
    owner: Function
    counter_prefix: str
    counters: list[Counter] = field(default_factory=list)
    # How many times the code being written will run.
    executions: int = 1

    def chance(self, probability: float) -> bool:
        return self.dice.random() < probability

    def dares(self) -> bool:
        return self.chance(self.risk)

    def scalars(self, kind: str) -> list[Variable]:
        return [each for each in self.variables if each.kind == kind and not each.shape]

    def arrays(self) -> list[Variable]:
        return [each for each in self.variables if each.shape]

    def affords(self, steps: int) -> bool:
        return self.owner.steps + self.executions * steps <= STEP_BUDGET

    def spend(self, steps: int) -> None:
        self.owner.steps += self.executions * steps
