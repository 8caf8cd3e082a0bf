"""A test program as a tree, which says nothing of how a sheet or a student spells it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Union

ARITHMETIC = {"+": 1, "-": 1, "*": 2, "/": 2}
# The only words in a test's strings, so that they stand out from whatever else a compiler prints.
WORDS = ("pato", "lago", "nido", "pluma")

Value = Union[int, float, str]


@dataclass(frozen=True, eq=False)
class Constant:
    value: Value

    def __eq__(self, other: object) -> bool:
        """To Python, 1 is 1.0."""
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
        """How tightly it binds. A comparison is 0."""
        return ARITHMETIC.get(self.operator, 0)

    def parenthesises(self, operand: Expression, is_right: bool) -> bool:
        return isinstance(operand, Binary) and operand.level < self.level + is_right


@dataclass(frozen=True)
class Call:
    """An expression or a statement."""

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
    """Whether it tests before or after its body depends on the spelling."""

    condition: Expression
    body: Block


@dataclass(frozen=True)
class Return:
    value: Expression


@dataclass(frozen=True)
class Verbatim:
    """A statement with a syntax error."""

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
    """The node, or those of the tuple, and all that are inside."""
    if isinstance(tree, tuple):
        for each in tree:
            yield from walk(each)
    elif hasattr(tree, "__dataclass_fields__"):
        yield tree  # type: ignore[misc]
        yield from walk(tuple(vars(tree).values()))
