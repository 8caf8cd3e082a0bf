"""These functions write random expressions of a wanted type."""

from .dialects import BOOL, CHAR, FLOAT, INT, STRING, VOID
from .scope import Function, Scope, Variable

INT_EDGES = [2**63 - 1, 2**63 - 2, -2**63 + 1, -2**63, 2**62, 2**53, 2**53 + 1, 2**32, 2**32 - 1,
             2**31, -2**31, 3037000499, 3037000500, 0x10FFFF, 0x110000, 0xD800, -1, 0]
FLOAT_EDGES = ["1.7976931348623157e308", "5e-324", "2.2250738585072014e-308", "1e16", "0.0",
               "9223372036854775808.0", "9223372036854774784.0", "(-9223372036854775808.0)",
               "9007199254740993.0", "(1e308 * 10.0)", "(1e308 * 10.0 - 1e308 * 10.0)",
               "(0.0 * (-1.0))", "0.00001234"]
COMPARISONS = ["<", ">", "<=", ">=", "==", "!="]

# Each letter stands for an argument: n is any number, p a positive one, q a probability, and a an array.
BUILTINS = {
    "leer": "", "modulo": "np", "raiz": "p", "exp": "q", "log": "p", "elevar": "pq", "techo": "n",
    "piso": "n", "redondear": "n", "sen": "n", "cos": "n", "tan": "n", "cotan": "p", "sec": "n",
    "cosec": "p", "suma": "a", "minimo": "a", "maximo": "a", "media": "a", "mediana": "a",
    "productoPunto": "aa", "moda": "a", "varianza": "a", "percentil": "aq",
    "regresionSimple": "aan", "wilcoxon": "a", "wilcoxonComp": "aa", "aleatorio": "qp",
    "normal": "np", "poisson": "p", "dexponencial": "p", "dgeometrica": "q",
}


def number(value: int) -> str:
    if value == -2**63:
        return "(-9223372036854775807 - 1)"
    return str(value) if value >= 0 else f"({value})"


def literal(scope: Scope, kind: str) -> str:
    rng = scope.rng
    if kind == INT:
        return number(rng.choice(INT_EDGES) if scope.chance(scope.risk * 3)
                      else rng.choice([rng.randint(-4, 12), rng.randint(1, 999)]))
    if kind == FLOAT:
        if scope.chance(scope.risk * 3):
            return rng.choice(FLOAT_EDGES)
        return rng.choice(["0.1", ".5", "2.", "1E2", "1.5e-3", f"{rng.uniform(0, 99):.3f}"])
    if kind == STRING:
        return rng.choice(scope.dialect.texts)
    return rng.choice(["'a'", "'Z'", "'ñ'", "'7'"] if kind == CHAR else scope.dialect.truths)


def index(scope: Scope, size: int) -> str:
    rng = scope.rng
    if scope.takes_risk():
        return rng.choice([number(size), "(-1)", expression(scope, INT, 1)])
    fitting = [each for each in scope.counters if each.high - each.low < size]
    if fitting and scope.chance(0.85):
        counter = rng.choice(fitting)
        shift = rng.randint(-counter.low, size - 1 - counter.high) + scope.takes_risk()
        if counter.low >= 0 and counter.high < size and scope.chance(0.6):
            return counter.name if scope.chance(0.9) else f"{size - 1} - {counter.name}"
        return f"{counter.name} {'-' if shift < 0 else '+'} {abs(shift)}"
    return str(rng.randrange(size))


def place(scope: Scope, variable: Variable) -> str:
    return variable.name + "".join(f"[{index(scope, size)}]" for size in variable.shape)


def atom(scope: Scope, kind: str) -> str:
    if kind == INT and scope.counters and scope.chance(0.3):
        return scope.rng.choice(scope.counters).name
    variables = [each for each in scope.variables + scope.constants if each.kind == kind]
    if variables and scope.chance(0.7):
        return place(scope, scope.rng.choice(variables))
    return literal(scope, kind)


def divisor(scope: Scope, kind: str, depth: int) -> str:
    if scope.chance(scope.risk * 4):
        return expression(scope, kind, depth)
    if kind == FLOAT:
        return scope.rng.choice(["2.0", "3.0", "0.7"])
    return number(scope.rng.choice([2, 3, 7, 10, 1000003, 2**32 + 1, -1, -5]))


def remainder(scope: Scope, dividend: str) -> str:
    modulus = atom(scope, INT) if scope.takes_risk() else divisor(scope, INT, 0)
    return f"({dividend} - {dividend} / {modulus} * {modulus})"


def convertible(scope: Scope, kind: str, depth: int) -> str:
    """Returns a value that can be assigned, passed or returned as `kind`."""
    if scope.dialect.converts_all and scope.chance(0.25) and (kind != CHAR or scope.takes_risk()):
        if kind == INT and scope.chance(0.5):
            return f"$modulo({expression(scope, INT, depth)}, {divisor(scope, INT, 0)})"
        return expression(scope, scope.rng.choice(scope.dialect.stored_types), depth)
    if scope.dialect.converts_all and kind == CHAR and scope.chance(0.1):
        return number(ord(scope.rng.choice("aZñ€")))
    if kind == FLOAT and scope.dialect.int_into_float and scope.chance(0.3):
        kind = INT
    return expression(scope, kind, depth)


def call(scope: Scope, function: Function, first: str = "") -> str | None:
    arguments = []
    for parameter in function.parameters:
        if not parameter.shape:
            arguments.append(convertible(scope, parameter.kind, 1))
            continue
        arrays = [each for each in scope.arrays() if each.shape == parameter.shape
                  and (each.kind == parameter.kind or parameter.kind != CHAR or scope.takes_risk())]
        if not arrays:
            return None
        arguments.append(scope.rng.choice(arrays).name)
    if function.recurses:
        arguments[0] = first or str(scope.rng.randint(0, 3))
    return scope.dialect.write("call", function.name, ", ".join(arguments))


def any_call(scope: Scope, results: tuple[str, ...] = (VOID,)) -> str | None:
    functions = [each for each in scope.functions
                 if each.result in results and scope.affords(each.steps)]
    if not functions:
        return None
    function = scope.rng.choice(functions)
    scope.spend(function.steps)
    return call(scope, function)


def builtin(scope: Scope, name: str, signature: str) -> str | None:
    vectors = [each for each in scope.arrays() if len(each.shape) == 1]
    if "a" in signature:
        if not vectors:
            return None
        shape = scope.rng.choice(vectors).shape
        vectors = [each for each in vectors if each.shape == shape]
    arguments = []
    for wanted in signature:
        if wanted == "a":
            arguments.append(scope.rng.choice(vectors).name)
        elif wanted == "n" or scope.chance(scope.risk * 5):
            arguments.append(expression(scope, scope.rng.choice([INT, FLOAT]), 1))
        else:
            arguments.append(scope.rng.choice(["2", "7", "40"] if wanted == "p" else ["0.3", "1"]))
    return f"${name}({', '.join(arguments)})"


def string_comparison(scope: Scope, depth: int) -> str:
    left, right = (expression(scope, STRING, depth) for _ in range(2))
    return f"({left} {scope.rng.choice(['==', '!='])} {right})"


def condition(scope: Scope, depth: int) -> str:
    rng, dialect = scope.rng, scope.dialect
    if depth > 0 and scope.chance(0.3):
        left, right = condition(scope, depth - 1), condition(scope, depth - 1)
        return f"({left} {rng.choice(dialect.logic)} {right})"
    if (dialect.comparison_is_int or dialect.converts_all) and scope.chance(0.2):
        kinds = dialect.stored_types
        left, right = (expression(scope, rng.choice(kinds), depth - 1) for _ in range(2))
        return f"({left} {rng.choice(dialect.logic)} {right})"
    if STRING in dialect.stored_types and scope.chance(0.3):
        return string_comparison(scope, depth)
    if dialect.truths and scope.chance(0.15):
        left, right = (atom(scope, rng.choice([INT, CHAR, BOOL])) for _ in range(2))
        return f"({left} {rng.choice(COMPARISONS[0 if dialect.converts_all else 4:])} {right})"
    left, right = (expression(scope, rng.choice([INT, INT, FLOAT]), depth - 1) for _ in range(2))
    return f"({left} {rng.choice(COMPARISONS)} {right})"


def arithmetic(scope: Scope, kind: str, depth: int) -> str:
    rng, dialect = scope.rng, scope.dialect
    if kind == INT and dialect.divides_ints and scope.chance(0.15):
        return remainder(scope, atom(scope, INT))
    if kind == FLOAT and dialect.divides_exactly and scope.chance(0.4):
        return f"({expression(scope, INT, depth - 1)} / {divisor(scope, INT, depth - 1)})"
    if kind == INT and (dialect.comparison_is_int or dialect.converts_all) and scope.chance(0.1):
        return f"({condition(scope, depth - 1)} + {atom(scope, INT)})"
    if scope.chance(0.08):
        return f"(-{expression(scope, kind, depth - 1)})"
    operator = rng.choice("++--*/" if kind == FLOAT or dialect.divides_ints else "++--*")
    kinds = [kind, rng.choice([INT, kind])]
    rng.shuffle(kinds)
    right = (divisor if operator == "/" else expression)(scope, kinds[1], depth - 1)
    return f"({expression(scope, kinds[0], depth - 1)} {operator} {right})"


def expression(scope: Scope, kind: str, depth: int) -> str:
    if depth <= 0 or scope.chance(0.2):
        return atom(scope, kind) if kind != BOOL or scope.dialect.truths else condition(scope, 0)
    text = any_call(scope, (kind,)) if scope.chance(0.2) else None
    if not text and kind == FLOAT and scope.dialect.has_arrays and scope.chance(0.35):
        text = builtin(scope, *scope.rng.choice(list(BUILTINS.items())))
    if text:
        return text
    if kind == BOOL:
        return condition(scope, depth)
    return atom(scope, kind) if kind in (CHAR, STRING) else arithmetic(scope, kind, depth)
