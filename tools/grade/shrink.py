"""This module lists the ways to make a failing program's tree smaller, for reduction.py to try.

A student reads the result, so expressions and parameters are simplified too. The programs of
tools/support/generator are only text, and its shrink.py can only drop lines.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from .features import PLAIN_CONDITIONS
from .reduction import minimise
from .syntax_tree import (Assign, Binary, Block, Call, Constant, Expression, Function, If, Loop, Name, Print,
                          Program, Return, Signed, Statement, walk)

SMALL_CONSTANTS = (Constant(1), Constant(2), Constant(1.5))


def simpler_values(node: Expression) -> Iterator[Expression]:
    if isinstance(node, Constant):
        yield from SMALL_CONSTANTS if node not in SMALL_CONSTANTS and not isinstance(node.value, int) else ()
        return
    yield from SMALL_CONSTANTS
    if isinstance(node, Signed):
        yield node.operand
        yield from [Signed(node.sign, Constant(1))] if isinstance(node.operand, Name) else ()
    elif isinstance(node, Binary):
        yield from (node.left, node.right)
        yield from simpler_operands(node)
    elif isinstance(node, Call):
        yield from node.arguments
        yield from (Call(node.name, each) for each in simpler_lists(node.arguments))


def simpler_operands(node: Binary) -> Iterator[Binary]:
    yield from (replace(node, left=each) for each in simpler_values(node.left))
    yield from (replace(node, right=each) for each in simpler_values(node.right))


def simpler_lists(items: tuple[Expression, ...]) -> Iterator[tuple[Expression, ...]]:
    for at, item in enumerate(items):
        yield from (items[:at] + (each,) + items[at + 1:] for each in simpler_values(item))


def simpler_conditions(node: Expression) -> Iterator[Expression]:
    if isinstance(node, Binary) and node not in PLAIN_CONDITIONS:
        yield from PLAIN_CONDITIONS
        yield from simpler_operands(node)


def simpler_statements(node: Statement) -> Iterator[Statement]:
    if isinstance(node, (Assign, Return)):
        yield from (replace(node, value=each) for each in simpler_values(node.value))
    elif isinstance(node, Print):
        items = node.items
        yield from (Print(items[:at] + items[at + 1:]) for at in range(len(items)) if items[1:])
        yield from map(Print, simpler_lists(items))
    elif isinstance(node, Call):
        yield from (Call(node.name, each) for each in simpler_lists(node.arguments))
    elif isinstance(node, Loop):
        yield from (replace(node, body=each) for each in simpler_blocks(node.body))
        yield from (replace(node, condition=each) for each in simpler_conditions(node.condition))
    elif isinstance(node, If):
        if node.otherwise is not None:
            yield replace(node, otherwise=None)
            yield from (If(each, node.otherwise) for each in PLAIN_CONDITIONS if node.otherwise)
            yield from (replace(node, otherwise=each) for each in simpler_blocks(node.otherwise))
        yield from (replace(node, then=each) for each in simpler_blocks(node.then))
        yield from (replace(node, condition=each) for each in simpler_conditions(node.condition))


def simpler_blocks(block: Block, may_be_empty: bool = False) -> Iterator[Block]:
    """Yields simpler blocks. An empty one could fail for a reason of its own, so it must be asked for."""
    size = len(block)
    while size > 0:
        for at in reversed(range(0, len(block), size)):
            if may_be_empty or size < len(block):
                yield block[:at] + block[at + size:]
        size //= 2
    for at, node in enumerate(block):
        inner = (
            [node.then, node.otherwise]
            if isinstance(node, If)
            else [node.body]
            if isinstance(node, Loop)
            else []
        )
        yield from (block[:at] + each + block[at + 1:] for each in inner if each)
        yield from (block[:at] + (each,) + block[at + 1:] for each in simpler_statements(node))


def without_argument(tree: object, function: str, place: int) -> object:
    if isinstance(tree, tuple):
        return tuple(without_argument(each, function, place) for each in tree)
    if not hasattr(tree, "__dataclass_fields__"):
        return tree
    fields = {key: without_argument(each, function, place) for key, each in vars(tree).items()}
    for key in ("arguments", "parameters"):
        if isinstance(items := fields.get(key), tuple) and fields["name"] == function:
            fields[key] = items[:place] + items[place + 1:]
    return type(tree)(**fields)


def simpler_programs(program: Program) -> Iterator[Program]:
    yield from (replace(program, body=each) for each in simpler_blocks(program.body, may_be_empty=True))
    for at, function in enumerate(program.functions):
        for body in simpler_blocks(function.body):
            functions = program.functions[:at] + (replace(function, body=body),) + program.functions[at + 1:]
            yield replace(program, functions=functions)
        for place in range(len(function.parameters)):
            shorter = without_argument(program, function.name, place)
            assert isinstance(shorter, Program)
            yield shorter


def names_in(tree: object) -> set[str]:
    return {each.name for each in walk(tree) if isinstance(each, (Name, Assign, Call))}


def tidied(program: Program) -> Program:
    """Drops the functions and variables that nothing uses. One global stays, as in most programs."""
    used = names_in(program.body)
    functions: tuple[Function, ...] = ()
    for function in reversed(program.functions):
        if function.name in used:
            own = names_in(function.body)
            variables = tuple(each for each in function.variables if each.name in own)
            functions = (replace(function, variables=variables), *functions)
            used |= own - {each.name for each in variables + function.parameters}
    variables = tuple(each for each in program.variables if each.name in used)
    return Program(variables or program.variables[:1], functions, program.body)


def candidates_for(program: Program) -> list[Program]:
    return [each for each in map(tidied, [program, *simpler_programs(program)]) if each != program]


def shrink(program: Program, still_fails: Callable[[Program], bool]) -> Program:
    return minimise(program, candidates_for, still_fails)
