"""These functions write random statements, as lists of lines."""

from collections.abc import Callable

from .dialects import BOOL, FLOAT, INT, STRING, VOID
from .expressions import (BUILTINS, COMPARISONS, FLOAT_EDGES, any_call, atom, builtin, condition, convertible,
                          expression, literal, number, place, remainder, string_comparison)
from .scope import Counter, Lines, Scope, Variable, ints

MAX_LOOP_DEPTH = 3
PLOTS = {"histograma": "ap", "diagramaDeCaja": "a", "diagramadecaja": "a", "grafDispersion": "aa"}


def assignment(scope: Scope) -> Lines:
    rng = scope.rng
    variable = rng.choice(scope.variables)
    target = place(scope, variable)
    if variable.kind == INT and scope.chance(0.35):
        return [f"{target} = {target} {rng.choice('+-')} {expression(scope, INT, 1)};"]
    lines = [f"{target} = {convertible(scope, variable.kind, rng.randint(1, 3))};"]
    # Left alone, products in a loop would overflow in most programs.
    if variable.kind == INT and scope.dialect.divides_ints and scope.chance(0.4):
        lines.append(f"{target} = {remainder(scope, target)};")
    return lines


def printing(scope: Scope) -> Lines:
    items = []
    for _ in range(scope.rng.randint(1, 3)):
        kind = scope.rng.choice(scope.dialect.stored_types + (BOOL,))
        items += [expression(scope, kind, scope.rng.randint(0, 2)), '" "']
    if scope.dialect.texts and scope.chance(0.5):
        items.append(literal(scope, STRING))
    return [scope.dialect.write("print", ", ".join(items))]


def branch(scope: Scope, test: str, then: Lines, otherwise: Lines) -> Lines:
    lines = [scope.dialect.write("if", test)] + then
    if otherwise or scope.dialect.needs_else:
        lines += [scope.dialect.forms["else"]] + otherwise
    return lines + ["}"]


def guarded_access(scope: Scope) -> Lines:
    """Returns an access whose index only a comparison keeps in range, or just fails to."""
    vectors = [each for each in scope.arrays() if len(each.shape) == 1]
    if not vectors or not scope.scalars(INT):
        return assignment(scope)
    array, name = scope.rng.choice(vectors), scope.rng.choice(scope.scalars(INT)).name
    below = scope.rng.choice([f"{name} < {array.shape[0] + scope.takes_risk()}",
                              f"{array.shape[0] - 1 + scope.takes_risk()} >= {name}"])
    above = f"{name} > {number(-1 - scope.takes_risk())}"
    interfering = assignment(scope) if scope.chance(scope.risk * 5) else []
    use = [f"{array.name}[{name}] = {atom(scope, array.kind)};", f"imprimir({array.name}[{name}]);"]
    return branch(scope, f"{above} && {below}", interfering + use[scope.rng.randint(0, 1):], [])


def counter_variables(prefix: str) -> list[Variable]:
    """Returns the variables that `counted` may use."""
    return ints(*(f"{prefix}{depth}{end}" for depth in range(MAX_LOOP_DEPTH + 1) for end in ("", "_last")))


def counted(scope: Scope, low: int, high: int, body: Callable[[], Lines]) -> Lines:
    """Returns a loop whose counter takes each value from low to high, in one of many spellings."""
    rng, dialect = scope.rng, scope.dialect
    name = f"{scope.counter_prefix}{len(scope.counters)}"
    limit = number(high)
    before = []
    if scope.chance(0.3):
        limit = f"{name}_last"
        before = [f"{limit} = {number(high)};"]
        if dialect.has_arrays and scope.chance(0.5):
            before = [f"{limit} = $piso({number(high)});"] if abs(high) < 2**53 else before
    start, test, step = rng.choice([
        (number(low), f"{name} <= {limit}", "+ 1"),
        (number(low), f"{name} <= {limit}", "+ 1"),
        (number(low), f"{name} < {limit} + 1", "+ 1"),
        (number(low), f"{limit} >= {name}", "+ 1"),
        (limit, f"{name} >= {number(low)}", "- 1"),
    ])
    if scope.takes_risk():
        step = step.replace("1", "2")

    scope.counters.append(Counter(name, low, high))
    executions = scope.executions
    scope.executions *= max(high - low + 1, 1)
    inside = body()
    scope.executions = executions
    scope.counters.pop()

    first, advance = f"{name} = {start}", f"{name} = {name} {step}"
    form = rng.choice([each for each in ("for", "for", "from", "while", "do")
                       if each in dialect.forms])
    if form == "for":
        return before + [dialect.write("for", first, test, advance)] + inside + ["}"]
    if form == "from":
        return before + [dialect.write("from", f"{name} = {number(low)}", limit)] + inside + ["}"]
    opening = dialect.forms["do"] if form == "do" else dialect.write("while", test)
    closing = dialect.write("until", test) if form == "do" else "}"
    return before + [first + ";", opening] + inside + [advance + ";", closing]


def loop(scope: Scope, depth: int) -> Lines:
    sizes = [size for array in scope.arrays() for size in array.shape] + [3, 5, 20]
    count = scope.rng.choice(sizes)
    if len(scope.counters) == MAX_LOOP_DEPTH or not scope.affords(count * 4):
        return assignment(scope)
    low = scope.rng.choice([0, 0, 0, 1, -2])
    if scope.takes_risk():
        low = scope.rng.choice([2**63 - count - scope.rng.randint(0, 1), 2**31 - 2, 2**53 - 2])
    return counted(scope, low, low + count - 1 - (low == 1),
                   lambda: block(scope, scope.rng.randint(1, 3), depth - 1))


def rows(scope: Scope, kind: str, shape: tuple[int, ...]) -> str:
    if not shape:
        return literal(scope, kind)
    return "[" + ", ".join(rows(scope, kind, shape[1:]) for _ in range(shape[0])) + "]"


def fill(scope: Scope, array: Variable) -> Lines:
    """Sets every element, or nearly every one when it takes a risk."""
    if array.shape[0] <= 4 and scope.chance(0.3):
        return [f"{array.name} = {rows(scope, array.kind, array.shape)};"]

    def store() -> Lines:
        names = [counter.name for counter in scope.counters]
        value = f"{' + '.join(names)} * 3" if array.kind in (INT, FLOAT) else None
        line = [f"{array.name}[{']['.join(names)}] = {value or literal(scope, array.kind)};"]
        if scope.takes_risk():
            return branch(scope, f"{names[-1]} != 1", line, [])
        if value and scope.chance(0.4):
            # As in dynamic programming, the value comes from an element that an earlier iteration has set.
            which = scope.rng.randrange(len(names))
            earlier = list(names)
            earlier[which] += scope.rng.choice([" - 2", "", " + 1"]) if scope.takes_risk() else " - 1"
            step = [line[0][:-1] + f" + {array.name}[{']['.join(earlier)}];"]
            return branch(scope, f"{names[which]} > 0", step, line)
        return line

    def nest(shape: tuple[int, ...]) -> Lines:
        if not shape:
            return store()
        return counted(scope, int(scope.takes_risk()), shape[0] - 1 - scope.takes_risk(),
                       lambda: nest(shape[1:]))

    return nest(array.shape)


def drawing(scope: Scope) -> Lines:
    amount = expression(scope, scope.rng.choice([INT, FLOAT]), 1)
    return [scope.rng.choice([f"Line({amount});", f"Turn({amount});", "Point();", "PenUp();",
                              "PenDown();", 'Color("dark green");', 'Color("#f80");',
                              f"Size({amount if scope.takes_risk() else 2});"])]


def edge_comparison(scope: Scope) -> Lines:
    """Comparing never fails, so even a careful program can try NaN and the infinities."""
    left, right = scope.rng.choice(FLOAT_EDGES), scope.rng.choice(FLOAT_EDGES + [atom(scope, FLOAT)])
    return [scope.dialect.write("print", f"({left} {each} {right})") for each in COMPARISONS]


def string_choice(scope: Scope) -> Lines:
    """Sets and prints a string whose text depends on the arm that ran."""
    name = scope.rng.choice(scope.scalars(STRING)).name
    then, otherwise = ([f"{name} = {expression(scope, STRING, 1)};"] for _ in range(2))
    return [*branch(scope, condition(scope, 1), then, otherwise),
            scope.dialect.write("print", f"{name}, {string_comparison(scope, 1)}")]


def special(scope: Scope) -> Lines:
    """Returns a statement that only some dialects have."""
    if scope.scalars(STRING) and scope.chance(0.6):
        return string_choice(scope)
    if scope.dialect.has_turtle:
        if scope.chance(0.3):
            return [scope.dialect.write("read", scope.rng.choice(scope.variables).name)]
        return drawing(scope)
    if scope.dialect.converts_all and scope.chance(0.2):
        return [f"{place(scope, scope.rng.choice(scope.variables))} = $leer();"]
    if scope.dialect.has_arrays and scope.chance(0.4):
        if value := builtin(scope, *scope.rng.choice(list(BUILTINS.items()))):
            return [scope.dialect.write("print", value)]
    if scope.dialect.has_arrays and scope.executions == 1 and scope.chance(0.15):
        plot = builtin(scope, *scope.rng.choice(list(PLOTS.items())))
        if plot and scope.affords(500):
            scope.spend(500)
            return [plot + ";"]
    return guarded_access(scope)


def statement(scope: Scope, depth: int) -> Lines:
    scope.spend(1)
    roll = scope.rng.random()
    if depth > 0 and roll < 0.25:
        return loop(scope, depth)
    if depth > 0 and roll < 0.4:
        then = block(scope, scope.rng.randint(1, 2), depth - 1)
        if scope.owner.result != VOID and scope.chance(0.3):
            then.append(scope.dialect.write("return", convertible(scope, scope.owner.result, 1)))
        return branch(scope, condition(scope, 2), then,
                      block(scope, scope.rng.randint(0, 2), depth - 1))
    roll = scope.rng.random()
    if roll < 0.15:
        results = scope.dialect.stored_types if scope.dialect.drops_results else ()
        if text := any_call(scope, results + (VOID,)):
            return [text + ";"]
    if roll < 0.3:
        return edge_comparison(scope) if scope.chance(0.2) else special(scope)
    return printing(scope) if roll < 0.5 else assignment(scope)


def block(scope: Scope, count: int, depth: int) -> Lines:
    if scope.dialect.has_groups and scope.chance(0.15):
        grouped = scope.rng.randint(0, count)
        return ["[", *block(scope, grouped, depth), "]", *block(scope, count - grouped, depth)]
    return [line for _ in range(count) for line in statement(scope, depth)]
