"""These tables give each dialect's types, and say how it writes each construct.

They are not made from the compiler's tables, since a mistake there would then go unnoticed.
"""

from dataclasses import dataclass, field, replace

INT, FLOAT, CHAR, BOOL, STRING, VOID = "int", "float", "char", "bool", "string", "void"


@dataclass(frozen=True)
class Dialect:
    name: str
    extension: str
    # Each construct has a format string.
    forms: dict[str, str]
    # A construct may have further format strings. Each program keeps to one.
    other_forms: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # A word or an operator of the forms may be written in any of these ways.
    spellings: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # A lexer could mistake these names for keywords.
    tricky_names: tuple[str, ...] = ()
    # These string literals are printed, and are the values of the type `string`.
    texts: tuple[str, ...] = ()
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
    main_has_locals: bool = False
    has_turtle: bool = False
    has_groups: bool = False
    has_hash_comments: bool = False
    has_single_quotes: bool = False
    may_divide_exactly: bool = False
    divides_exactly: bool = False

    def write(self, construct: str, *parts: object) -> str:
        return self.forms[construct].format(*parts)

    def type_name(self, kind: str) -> str:
        return self.type_names.get(kind, kind)


PATITO = Dialect("patito", ".patito", {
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
}, may_divide_exactly=True)

COURSE_FUNCTIONS = tuple("{0} {1}({2})" + colon + rest for colon in ("", ":") for rest in (
    " [\n{3}{{\n{4}}}];\n", " {{\n{3}{{\n{4}}}}};\n", " {{\n{3}{4}}};\n"))
COURSE_SPELLINGS: dict[str, tuple[str, ...]] = {"var": ("var", "vars"), "!=": ("!=", "<>")}
# Some texts differ only in their escapes, and so are equal. Others are nearly equal.
TEXTS = ('""', '" "', '"a"', '"A"', '"a "', r'"\"a\""', '"año"', '"ano"', '"日本語"', '"🦆"',
         '"it\'s \\"so\\""', r'"it\'s \"so\""', r'"a\tb\n"', r'"a\\"', r'"\q"', r'"\\q"', r'"\'\""',
         '"# 100%s"', '"// <>"')

BABYDUCK = replace(
    PATITO, name="babyduck", extension=".bd",
    forms=PATITO.forms | {"constant": "const {1}: {0} = {2};\n", "initialised": "  {1}: {0} = {2};\n",
                          "mainless": "program generated;\n{0}{{\n{1}}}\n"},
    other_forms={"function": COURSE_FUNCTIONS, "mainless": ("program generated;\n{0}{{\n{1}}}\nend\n",)},
    spellings=COURSE_SPELLINGS, tricky_names=("string", "vars", "si", "fin", "entero", "regresa"),
    texts=TEXTS, stored_types=(INT, FLOAT, STRING), has_hash_comments=True, has_single_quotes=True)

# The forms of this dialect are in English, and its spellings translate them.
PATITO_ES = replace(
    PATITO, name="patito-es",
    forms={name: form for name, form in PATITO.forms.items() if name != "for"},
    other_forms={"function": COURSE_FUNCTIONS, "program": ("program generated;\n{0}{1}main\n{2}end\n",)},
    spellings=COURSE_SPELLINGS | {
        "program": ("programa",), "main": ("inicio",), "end": ("fin",), "int": ("entero",),
        "float": ("flotante",), "void": ("nula",), "if": ("si",), "else": ("sino",),
        "while": ("mientras",), "do": ("haz",), "print": ("escribe",),
        "return": ("regresa", "regresar", "retorna", "return")},
    tricky_names=("program", "main", "end", "int", "float", "void", "if", "else", "while", "do", "print",
                  "const", "for", "string"),
    texts=TEXTS, has_groups=True, has_hash_comments=True, has_single_quotes=True)

INTROPROG = Dialect("introprog", ".itp", {
    "program": "programa generado {{\n{0}{1}principal funcion {{\n{3}}} {{\n{2}}}\n}}\n",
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
    converts_all=True, has_arrays=True, main_has_locals=True)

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
    replace(PATITO, name="quack", extension=".quack", int_into_float=False,
            comparison_is_int=True, may_divide_exactly=False),
    replace(PATITO, name="webby", extension=".web", int_into_float=False, needs_else=True),
    PATITO,
    PATITO_ES,
    INTROPROG,
    MEMYSELF,
)}


def dialect_for(seed: int) -> Dialect:
    """IntroProg has the arrays and the built-ins, so it gets half of the programs."""
    others = [each for each in DIALECTS.values() if each is not INTROPROG]
    return INTROPROG if seed % 2 else others[seed // 2 % len(others)]
