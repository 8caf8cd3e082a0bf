"""A fixed program is written in Python's syntax, so that it belongs to no sheet.

`a: int` declares, `pass` is an empty block, and a bare string is a statement with a syntax error.
"""

from __future__ import annotations

import ast

from .syntax_tree import (Assign, Binary, Block, Call, Constant, Expression, Function, If, Loop, Name, Print,
                          Program, Return, Signed, Statement, Variable, Verbatim)

OPERATORS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.UAdd: "+",
    ast.USub: "-",
    ast.Lt: "<",
    ast.Gt: ">",
    ast.LtE: "<=",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


def expression(node: ast.AST | None) -> Expression:
    if isinstance(node, ast.Constant):
        return Constant(node.value)
    if isinstance(node, ast.Name):
        return Name(node.id)
    if isinstance(node, ast.UnaryOp):
        operand = expression(node.operand)
        assert isinstance(operand, (Constant, Name))
        return Signed(OPERATORS[type(node.op)], operand)
    if isinstance(node, ast.BinOp):
        return Binary(OPERATORS[type(node.op)], expression(node.left), expression(node.right))
    if isinstance(node, ast.Compare):
        return Binary(OPERATORS[type(node.ops[0])], expression(node.left), expression(node.comparators[0]))
    assert isinstance(node, ast.Call)
    return Call(ast.unparse(node.func), tuple(map(expression, node.args)))


def statement(node: ast.stmt) -> Statement:
    if isinstance(node, ast.Assign):
        return Assign(ast.unparse(node.targets[0]), expression(node.value))
    if isinstance(node, ast.If):
        return If(expression(node.test), block(node.body), block(node.orelse) if node.orelse else None)
    if isinstance(node, ast.While):
        return Loop(expression(node.test), block(node.body))
    if isinstance(node, ast.Return):
        return Return(expression(node.value))
    assert isinstance(node, ast.Expr)
    alone = expression(node.value)
    if isinstance(alone, Call):
        return Print(alone.arguments) if alone.name == "print" else alone
    assert isinstance(alone, Constant)
    return Verbatim(str(alone.value))


def block(nodes: list[ast.stmt]) -> Block:
    return tuple(
        statement(each) for each in nodes if not isinstance(each, (ast.AnnAssign, ast.FunctionDef, ast.Pass))
    )


def variables(nodes: list[ast.stmt]) -> tuple[Variable, ...]:
    return tuple(
        Variable(ast.unparse(each.target), ast.unparse(each.annotation))
        for each in nodes
        if isinstance(each, ast.AnnAssign)
    )


def function(node: ast.FunctionDef) -> Function:
    parameters = tuple(
        Variable(each.arg, ast.unparse(each.annotation)) for each in node.args.args if each.annotation
    )
    result = ast.unparse(node.returns) if node.returns else "void"
    return Function(node.name, result, parameters, variables(node.body), block(node.body))


def parse(text: str) -> Program:
    nodes = ast.parse(text).body
    functions = tuple(function(each) for each in nodes if isinstance(each, ast.FunctionDef))
    return Program(variables(nodes), functions, block(nodes))
