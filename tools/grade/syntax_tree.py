"""A test program is a syntax tree, which says nothing of how a sheet or a student spells it.

A program's markers come from a hash of its `repr`, so renaming a class or a field here changes the programs
of every seed.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Union

ARITHMETIC = {"+": 1, "-": 1, "*": 2, "/": 2}
# The generator draws from these by position, so their order is part of what a seed means.
COMPARISONS = ("<", ">", "!=", "==", "<=", ">=")
# A test's strings have only these words, which stand out from whatever else a compiler prints.
WORDS = ("pato", "lago", "nido", "pluma")

Value = Union[int, float, str]


@dataclass(frozen=True, eq=False)
class Constant:
    value: Value

    def __eq__(self, other: object) -> bool:
        """Tells 1 from 1.0, which are equal to Python."""
        return repr(self) == repr(other)


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Signed:
    sign: str
    operand: Constant | Name


@dataclass(frozen=True)
class Binary:
    operator: str
    left: Expression
    right: Expression

    @property
    def level(self) -> int:
        """A higher level binds more tightly, and a comparison has level 0."""
        return ARITHMETIC.get(self.operator, 0)

    def parenthesises(self, operand: Expression, is_right: bool) -> bool:
        return isinstance(operand, Binary) and operand.level < self.level + is_right


@dataclass(frozen=True)
class Call:
    """A call is an expression or a statement."""

    name: str
    arguments: tuple[Expression, ...]


@dataclass(frozen=True)
class Assign:
    name: str
    value: Expression


@dataclass(frozen=True)
class Print:
    items: tuple[Expression, ...]


@dataclass(frozen=True)
class If:
    condition: Expression
    then: Block
    otherwise: Block | None = None


@dataclass(frozen=True)
class Loop:
    """The spelling decides whether a loop tests before or after its body."""

    condition: Expression
    body: Block


@dataclass(frozen=True)
class Return:
    value: Expression


@dataclass(frozen=True)
class Verbatim:
    """This statement has a syntax error, and is written as it is."""

    text: str


@dataclass(frozen=True)
class Variable:
    name: str
    type: str


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: tuple[Variable, ...]
    variables: tuple[Variable, ...]
    body: Block


@dataclass(frozen=True)
class Program:
    variables: tuple[Variable, ...]
    functions: tuple[Function, ...]
    body: Block


Expression = Union[Constant, Name, Signed, Binary, Call]
Statement = Union[Assign, Print, If, Loop, Call, Return, Verbatim]
Block = tuple[Statement, ...]
Node = Union[Expression, Statement, Variable, Function, Program]


def walk(tree: object) -> Iterator[Node]:
    """Yields the node, or the nodes of the tuple, and all the nodes inside them."""
    if isinstance(tree, tuple):
        for each in tree:
            yield from walk(each)
    elif hasattr(tree, "__dataclass_fields__"):
        yield tree  # type: ignore[misc]
        yield from walk(tuple(vars(tree).values()))
