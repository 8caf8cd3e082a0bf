"""A feature is something that a program makes a compiler do, such as a loop or a call in an argument.

Two failures are taken to have one cause if the larger program has every feature that remained when the
other was shrunk.
"""

from __future__ import annotations

from collections.abc import Iterator

from .syntax_tree import (ARITHMETIC, COMPARISONS, Assign, Binary, Block, Call, Constant, Function, If, Loop,
                          Node, Print, Program, Return, Signed, Variable, walk)

# The shrinker puts these in the place of any condition whose own form does not matter.
PLAIN_CONDITIONS = (Binary("<", Constant(1), Constant(2)), Binary("<", Constant(2), Constant(1)))


def contains(tree: object, kind: type) -> bool:
    return any(isinstance(each, kind) for each in walk(tree))


def returns_early(block: Block) -> bool:
    last = block[-1] if block else None
    if isinstance(last, If):
        return contains(block[:-1], Return) or returns_early(last.then) or returns_early(last.otherwise or ())
    return contains(block[:-1] if isinstance(last, Return) else block, Return)


def of_operation(node: Binary) -> Iterator[str]:
    if node not in PLAIN_CONDITIONS:
        yield node.operator
    for operand, is_right in [(node.left, False), (node.right, True)]:
        if isinstance(operand, Binary):
            yield (
                "parentheses"
                if node.parenthesises(operand, is_right)
                else "chain"
                if operand.level == node.level
                else "precedence"
                if node.level
                else "compared sum"
            )
    if contains(node.left, Call) and contains(node.right, Call):
        yield "two calls"


def of_function(node: Function, program: Program) -> Iterator[str]:
    own = {each.name for each in node.parameters + node.variables}
    held = {
        "call": True,
        "result": node.result != "void",
        "local": own,
        "parameter": node.parameters,
        "parameters": node.parameters[1:],
        "empty": not node.body,
        "early return": returns_early(node.body),
        "hiding": own & {each.name for each in program.variables},
        "call in function": contains(node.body, Call),
        "recursion": any(isinstance(each, Call) and each.name == node.name for each in walk(node.body)),
    }
    return (name for name, holds in held.items() if holds)


def of_node(node: Node, program: Program) -> Iterator[str]:
    held: dict[str, object] = {}
    if isinstance(node, Binary):
        yield from of_operation(node)
    elif isinstance(node, Function):
        yield from of_function(node, program)
    elif isinstance(node, Constant):
        held = {"float": isinstance(node.value, float), "string": isinstance(node.value, str)}
    elif isinstance(node, Variable):
        held = {"string variable": node.type == "string"}
    elif isinstance(node, Signed):
        held = {"sign " + node.sign: True}
    elif isinstance(node, Assign):
        held = {"assignment": True}
    elif isinstance(node, Print):
        held = {"items": node.items[1:]}
    elif isinstance(node, Call):
        held = {"call in argument": contains(node.arguments, Call)}
    elif isinstance(node, If):
        held = {
            "if": True,
            "else": node.otherwise is not None,
            "empty": () in (node.then, node.otherwise),
            "nested if": contains((node.then, node.otherwise), If),
        }
    elif isinstance(node, Loop):
        held = {"loop": True, "nested loop": contains(node.body, Loop)}
    elif isinstance(node, Program):
        held = {"no variables": not node.variables, "functions": node.functions[1:]}
    yield from (name for name, holds in held.items() if holds)


def features_of(program: Program) -> frozenset[str]:
    return frozenset(each for node in walk(program) for each in of_node(node, program))


def cause_in(shrunk: Program) -> frozenset[str]:
    """Returns the program's features, without those that it has only because it must compute something."""
    cause = features_of(shrunk)
    basic = {*ARITHMETIC, "assignment"}
    if cause & {"loop", "call"}:
        return cause - basic - set(COMPARISONS) - ({"if", "else"} if "recursion" in cause else set())
    if cause & set(COMPARISONS) and "nested if" not in cause:
        cause -= {"if", "else"}
    return cause - basic if cause - basic - {"float"} else cause
