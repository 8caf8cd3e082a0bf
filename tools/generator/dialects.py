"""What the generator knows of each dialect: its types, and how it writes each construct."""

from dataclasses import dataclass, field, replace

INT, FLOAT, CHAR, BOOL, VOID = "int", "float", "char", "bool", "void"


@dataclass(frozen=True)
class Dialect:
    name: str
    extension: str
    # Format strings, by construct.
    forms: dict[str, str]
    type_names: dict[str, str] = field(default_factory=dict)
    stored_types: tuple[str, ...] = (INT, FLOAT)
    logic: tuple[str, str] = ("and", "or")
    truths: tuple[str, ...] = ()
    int_into_float: bool = True
    converts_all: bool = False
    divides_ints: bool = True
    comparison_is_int: bool = False
    needs_else: bool = False
    drops_results: bool = True
    has_arrays: bool = False
    has_turtle: bool = False

    def write(self, construct: str, *parts: object) -> str:
        return self.forms[construct].format(*parts)

    def type_name(self, kind: str) -> str:
        return self.type_names.get(kind, kind)


BABYDUCK = Dialect("babyduck", ".bd", {
    "program": "program generated;\n{0}{1}main {{\n{2}}}\nend\n",
    "variables": "var\n{0}",
    "variable": "  {1}: {0};\n",
    "parameter": "{1}: {0}",
    "function": "{0} {1}({2}) [\n{3}{{\n{4}}}];\n",
    "call": "{0}({1})",
    "print": "print({0});",
    "return": "return {0};",
    "if": "if ({0}) {{",
    "else": "} else {",
    "while": "while ({0}) do {{",
    "do": "do {",
    "until": "}} while ({0});",
    "for": "for ({0}; {1}; {2}) do {{",
})

INTROPROG = Dialect("introprog", ".itp", {
    "program": "programa generado {{\n{0}{1}principal funcion {{}} {{\n{2}}}\n}}\n",
    "variables": "{0}",
    "variable": "  {0} {1};\n",
    "parameter": "{0} {1}",
    "function": "funcion {0} {1}({2}) {{\n{3}}} {{\n{4}}}\n",
    "call": "${0}({1})",
    "print": "imprimir({0});",
    "return": "regresar {0};",
    "if": "si ({0}) {{",
    "else": "} sino {",
    "while": "mientras ({0}) {{",
    "for": "por ({0}; {1}; {2}) {{",
}, type_names={INT: "entero", FLOAT: "flotante", VOID: "vacio"},
    stored_types=(INT, FLOAT, CHAR, BOOL), logic=("&&", "||"), truths=("verdadero", "falso"),
    converts_all=True, has_arrays=True)

MEMYSELF = Dialect("memyself", ".mms", {
    "program": "Program generated;\n{0}{1}main() {{\n{2}}}\n",
    "variables": "var\n{0}",
    "variable": "  {0} {1};\n",
    "parameter": "{0} {1}",
    "function": "module {0} {1}({2});\n{3}{{\n{4}}}\n",
    "call": "{0}({1})",
    "print": "write({0});",
    "read": "read({0});",
    "return": "return ({0});",
    "if": "if ({0}) then {{",
    "else": "} else {",
    "while": "while ({0}) do {{",
    "do": "do {",
    "until": "}} while ({0});",
    "from": "from {0} to {1} do {{",
}, stored_types=(INT, FLOAT, CHAR), logic=("&", "|"), truths=("true", "false"),
    divides_ints=False, drops_results=False, has_turtle=True)

DIALECTS = {dialect.name: dialect for dialect in (
    BABYDUCK,
    replace(BABYDUCK, name="quack", extension=".quack", int_into_float=False,
            comparison_is_int=True),
    replace(BABYDUCK, name="webby", extension=".web", int_into_float=False, needs_else=True),
    replace(BABYDUCK, name="patito", extension=".patito"),
    INTROPROG,
    MEMYSELF,
)}
