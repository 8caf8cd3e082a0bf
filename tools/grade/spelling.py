"""A spelling turns a syntax tree into text, in the way of one sheet or of one student."""

from __future__ import annotations

from dataclasses import dataclass

from .syntax_tree import (Assign, Binary, Block, Call, Constant, Expression, Function, If, Loop, Name, Print,
                          Program, Return, Signed, Statement, Variable)

# Each form of loop has a text before its body and a text after it.
LOOPS = {
    "while-do": ("{while} ({condition}) {do} ", ""),
    "while": ("{while} ({condition}) ", ""),
    "do-while": ("{do} ", " {while} ({condition})"),
    "body-first": ("{while} ", " {do} ({condition})"),
}
# With `name`, a function gives its result by assigning to its own name.
RETURNS = ("regresa", "regresar", "retorna", "return", "name")


@dataclass(frozen=True)
class Spelling:
    # Each pair is a keyword in English and its translation, if the dialect has one.
    keywords: tuple[tuple[str, str], ...]
    has_main: bool
    has_end: bool
    var_word: str
    unequal: str
    loop: str
    # These enclose a function's variables and body. With `merged`, one pair of braces holds both.
    brackets: str
    returns: str
    # Every sheet agrees on the rest, so only a student's spelling departs from these defaults.
    has_main_braces: bool = True
    repeats_var: bool = False
    after_if: str = ";"
    after_loop: str = ";"
    after_parameters: str = ""
    after_function: str = ";"
    parenthesises_result: bool = False
    # A space is printed after each statement if the compiler would let two values run together.
    prints_spaces: bool = False

    @property
    def tests_first(self) -> bool:
        return self.loop in ("while-do", "while")

    def word(self, english: str) -> str:
        return dict(self.keywords).get(english, english)

    def write(self, program: Program) -> str:
        lines = [f"{self.word('program')} prueba;", *self.declarations(program.variables)]
        for function in program.functions:
            lines += self.function(function)
        main = self.word("main") + " " if self.has_main else ""
        if self.has_main_braces:
            lines += self.braced(main, self.statements(program.body, ""), "")
        else:
            lines += [main.strip(), *indented(self.statements(program.body, ""))]
        return "\n".join(lines + [self.word("end")] * self.has_end) + "\n"

    def declarations(self, variables: tuple[Variable, ...]) -> list[str]:
        lines: list[str] = []
        for kind in dict.fromkeys(each.type for each in variables):
            start = self.var_word if self.repeats_var or not lines else " " * len(self.var_word)
            names = ", ".join(each.name for each in variables if each.type == kind)
            lines.append(f"{start} {names}: {self.word(kind)};")
        return lines

    def function(self, function: Function) -> list[str]:
        parameters = ", ".join(f"{each.name}: {self.word(each.type)}" for each in function.parameters)
        heading = f"{self.word(function.result)} {function.name}({parameters}){self.after_parameters}"
        variables = self.declarations(function.variables)
        body = self.statements(function.body, function.name)
        if self.brackets == "merged":
            return self.braced(heading + " ", variables + body, self.after_function)
        if not self.brackets:
            return [heading, *indented(variables), *self.braced("", body, self.after_function)]
        return [
            f"{heading} {self.brackets[0]}",
            *indented(variables + self.braced("", body, "")),
            self.brackets[1] + self.after_function,
        ]

    def braced(self, before: str, lines: list[str], after: str) -> list[str]:
        return [before + "{", *indented(lines), "}" + after]

    def statements(self, block: Block, function: str) -> list[str]:
        return [line for each in block for line in self.statement(each, function)]

    def statement(self, node: Statement, function: str) -> list[str]:
        if isinstance(node, Assign):
            return [f"{node.name} = {self.expression(node.value)};"]
        if isinstance(node, Print):
            space = f' {self.word("print")}(" ");' if self.prints_spaces else ""
            return [self.expression(Call(self.word("print"), node.items)) + ";" + space]
        if isinstance(node, If):
            heading = f"{self.word('if')} ({self.expression(node.condition)}) "
            lines = self.braced(heading, self.statements(node.then, function), "")
            if node.otherwise is not None:
                lines[-1:] = self.braced(
                    f"}} {self.word('else')} ", self.statements(node.otherwise, function), ""
                )
            return lines[:-1] + ["}" + self.after_if]
        if isinstance(node, Loop):
            words = {
                "while": self.word("while"),
                "do": self.word("do"),
                "condition": self.expression(node.condition),
            }
            before, after = (each.format(**words) for each in LOOPS[self.loop])
            return self.braced(before, self.statements(node.body, function), after + self.after_loop)
        if isinstance(node, Return):
            value = self.expression(node.value)
            if self.returns == "name":
                return [f"{function} = {value};"]
            return [f"{self.returns}({value});" if self.parenthesises_result else f"{self.returns} {value};"]
        return [self.expression(node) + ";" if isinstance(node, Call) else node.text]

    def expression(self, node: Expression) -> str:
        if isinstance(node, Constant):
            return f'"{node.value}"' if isinstance(node.value, str) else str(node.value)
        if isinstance(node, Name):
            return node.name
        if isinstance(node, Signed):
            return node.sign + self.expression(node.operand)
        if isinstance(node, Binary):
            left, right = (
                ("({})" if node.parenthesises(each, is_right) else "{}").format(self.expression(each))
                for each, is_right in [(node.left, False), (node.right, True)]
            )
            return f"{left} {self.unequal if node.operator == '!=' else node.operator} {right}"
        return f"{node.name}({', '.join(map(self.expression, node.arguments))})"


def indented(lines: list[str]) -> list[str]:
    return ["  " + line for line in lines]
