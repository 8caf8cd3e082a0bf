"""A draft is a program as declarations and lines, which can still be mutated before it becomes text."""

from dataclasses import dataclass, field

from .dialects import Dialect
from .scope import Function, Lines, Variable


def indent(lines: Lines) -> str:
    text, depth = "", 1
    for line in lines:
        text += "  " * (depth - line.startswith(("}", "]"))) + line + "\n"
        depth += sum(map(line.count, "{[")) - sum(map(line.count, "}]"))
    return text


@dataclass
class Draft:
    dialect: Dialect
    globals: list[Variable]
    functions: list[Function]
    main: Function
    input: str = ""
    constants: list[Variable] = field(default_factory=list)
    # A program with no functions may leave out the word `main`, in a dialect that has that form.
    omits_main: bool = False

    def spell(self, construct: str, variable: Variable) -> str:
        sized = variable.name + "".join(f"[{size}]" for size in variable.shape)
        return self.dialect.write(construct, self.dialect.type_name(variable.kind), sized, variable.initial)

    def declare(self, constants: list[Variable], variables: list[Variable]) -> str:
        lines = "".join(self.spell("initialised" if each.initial else "variable", each) for each in variables)
        return ("".join(self.spell("constant", each) for each in constants)
                + (self.dialect.write("variables", lines) if lines else ""))

    def define(self, function: Function) -> str:
        parameters = ", ".join(self.spell("parameter", each) for each in function.parameters)
        return self.dialect.write("function", self.dialect.type_name(function.result), function.name,
                                  parameters, self.declare(function.constants, function.variables),
                                  indent(function.body))

    def source(self) -> str:
        """Where the main program cannot have variables of its own, they become globals."""
        own = self.main.variables
        shared, own = (self.globals, own) if self.dialect.main_has_locals else (self.globals + own, [])
        declarations, body = self.declare(self.constants, shared), indent(self.main.body)
        if self.omits_main and not self.functions:
            return self.dialect.write("mainless", declarations, body)
        return self.dialect.write("program", declarations, "".join(map(self.define, self.functions)), body,
                                  self.declare([], own))
