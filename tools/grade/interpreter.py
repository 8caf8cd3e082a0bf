"""This interpreter runs a program only to learn whether it is a fair test: whether it has small numbers,
few steps, and nothing that right compilers may differ on. Expected results always come from duckc's VM.

The VM cannot take its place. A grading asks about hundreds of programs, or thousands once it has found a
fault, and each start of duckc in the npm package costs about 0.15 s. The VM also gives a meaning to what a
sheet leaves open, such as an int passed for a float, and it counts quadruples and not statements.
test/tools/grade/interpreter.py checks that the two agree on fair programs.
"""

from __future__ import annotations

import operator
from collections.abc import Callable

from .sheets import Language
from .syntax_tree import (Assign, Binary, Block, Call, Constant, Expression, If, Loop, Name, Print, Program,
                          Return, Signed, Value, Variable)

LARGEST = 9999
MOST_STEPS = 400
MOST_PRINTED = 40
MOST_CALLS = 12
# A small multiple of 1/64 is exact, even in single precision.
FLOAT_STEPS_IN_ONE = 64

TYPES = {"int": int, "float": float, "string": str}
OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class Unfair(Exception):
    """The program does something that a right compiler need not do in the same way as duckc."""


def require(condition: object) -> None:
    if not condition:
        raise Unfair


class Scope:
    def __init__(self, variables: tuple[Variable, ...]) -> None:
        self.types = {each.name: TYPES[each.type] for each in variables}
        self.values: dict[str, Value] = {}


class Interpreter:
    def __init__(self, program: Program, language: Language) -> None:
        self.language = language
        self.functions = {each.name: each for each in program.functions}
        self.scopes = [Scope(program.variables)]
        self.steps = 0
        self.printed: list[Value] = []

    def scope_of(self, name: str) -> Scope:
        scope = self.scopes[-1] if name in self.scopes[-1].types else self.scopes[0]
        require(name in scope.types)
        return scope

    def run(self, block: Block) -> Value | None:
        """Returns the function's result, if the block gave it."""
        for node in block:
            self.steps += 1
            require(self.steps <= MOST_STEPS)
            result = None
            if isinstance(node, Assign):
                self.assign(node.name, self.value(node.value))
            elif isinstance(node, Print):
                for item in node.items:
                    self.printed.append(self.value(item))
                require(len(self.printed) <= MOST_PRINTED)
            elif isinstance(node, If):
                result = self.run(node.then if self.value(node.condition) else node.otherwise or ())
            elif isinstance(node, Loop):
                result = self.repeat(node)
            elif isinstance(node, Call):
                require(self.call(node) is None)
            elif isinstance(node, Return):
                result = self.value(node.value)
            if result is not None:
                return result
        return None

    def repeat(self, loop: Loop) -> Value | None:
        result = None if self.language.spelling.tests_first else self.run(loop.body)
        while result is None and self.value(loop.condition):
            require(loop.body)
            result = self.run(loop.body)
        return result

    def assign(self, name: str, value: Value) -> None:
        scope = self.scope_of(name)
        converts = (type(value), scope.types[name]) == (int, float) and self.language.stores_int_in_float
        require(converts or type(value) is scope.types[name])
        scope.values[name] = scope.types[name](value)

    def call(self, node: Call) -> Value | None:
        require(node.name in self.functions and len(self.scopes) <= MOST_CALLS)
        function = self.functions[node.name]
        arguments = [self.value(each) for each in node.arguments]
        require([type(each) for each in arguments] == [TYPES[each.type] for each in function.parameters])
        self.scopes.append(Scope(function.parameters + function.variables))
        self.scopes[-1].values = dict(zip((each.name for each in function.parameters), arguments))
        result = self.run(function.body)
        self.scopes.pop()
        require(type(result) is TYPES.get(function.result, type(None)))
        return result

    def value(self, node: Expression) -> Value:
        if isinstance(node, Constant):
            return node.value
        if isinstance(node, Name):
            require(node.name in self.scope_of(node.name).values)
            return self.scope_of(node.name).values[node.name]
        if isinstance(node, Signed):
            return OPERATIONS["*"](self.value(node.operand), -1 if node.sign == "-" else 1)
        if isinstance(node, Binary):
            return self.calculate(node.operator, self.value(node.left), self.value(node.right))
        result = self.call(node)
        if result is None:
            raise Unfair
        return result

    def calculate(self, symbol: str, left: Value, right: Value) -> Value:
        if isinstance(left, str) or isinstance(right, str):
            require(type(left) is type(right) and symbol in ("==", "!="))
            return OPERATIONS[symbol](left, right)
        require(symbol != "/" or right != 0)
        if symbol == "/" and isinstance(left, int) and isinstance(right, int):
            require(self.language.division)
            if self.language.division == "truncate":
                # Python rounds a negative quotient down, and C toward zero.
                require(left * right >= 0 or left % right == 0)
                return left // right
        result = OPERATIONS[symbol](left, right)
        require(abs(float(result)) <= LARGEST and (float(result) * FLOAT_STEPS_IN_ONE).is_integer())
        return result


def interpret(program: Program, language: Language) -> list[Value]:
    """Returns the values that the program prints, or raises Unfair."""
    interpreter = Interpreter(program, language)
    interpreter.run(program.body)
    return interpreter.printed
