"""These programs use the whole of a language: every type, statement and built-in."""

import random

from ..dialects import INT, STRING, VOID, Dialect
from ..draft import Draft
from ..expressions import atom, call, convertible, literal, place
from ..scope import Counter, Function, Lines, Scope, Variable, ints
from ..statements import block, branch, counter_variables, fill

# A recursive function calls itself at most twice, and starts at most 3 calls deep.
MAX_RECURSIVE_CALLS = 15


class WholeLanguageWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = random.Random(f"{dialect.name} {seed}")
        self.risk = self.rng.choice([0, 0.002, 0.005, 0.015, 0.05])
        self.shapes = self.rng.sample([(1,), (4,), (9,), (37,), (70,), (3, 4), (6, 9), (2, 3, 2)], 2)
        self.globals = self.new_variables("g", self.rng.randint(3, 6), 3)
        self.constants = self.new_constants("gc", [])
        self.functions: list[Function] = []

    def new_variables(self, prefix: str, scalars: int, most_arrays: int) -> list[Variable]:
        kinds = self.dialect.stored_types + (INT, INT)
        arrays = self.rng.randint(most_arrays // 2, most_arrays) if self.dialect.has_arrays else 0
        return [Variable(f"{prefix}{index}", self.rng.choice(kinds),
                         self.rng.choice(self.shapes) if index >= scalars else ())
                for index in range(scalars + arrays)]

    def new_constants(self, prefix: str, visible: list[Variable]) -> list[Variable]:
        if STRING not in self.dialect.stored_types:
            return []
        values = [*self.dialect.texts, *(each.name for each in visible)]
        return [Variable(f"{prefix}{index}", STRING, initial=self.rng.choice(values))
                for index in range(self.rng.randint(0, 2))]

    def scope(self, owner: Function, own: list[Variable], constants: list[Variable],
              counter_prefix: str) -> Scope:
        return Scope(self.dialect, self.rng, self.risk, self.globals + own, self.constants + constants,
                     list(self.functions), owner, counter_prefix)

    @staticmethod
    def initialise_string(scope: Scope, variable: Variable) -> Lines:
        """Sets the string in its declaration, by a statement, or on only one path."""
        value = scope.rng.choice([literal(scope, STRING), *(each.name for each in scope.constants)])
        if scope.chance(0.25):
            variable.initial = value
            return []
        lines = [f"{variable.name} = {value};"]
        return branch(scope, f"{atom(scope, INT)} > 9", lines, []) if scope.chance(scope.risk * 10) else lines

    def initialise(self, scope: Scope, variables: list[Variable]) -> Lines:
        lines = []
        # Strings come last, because a number may decide whether one is set.
        for variable in sorted(variables, key=lambda each: each.kind == STRING):
            if scope.takes_risk():
                continue
            if variable.kind == STRING:
                lines += self.initialise_string(scope, variable)
            elif variable.shape:
                lines += fill(scope, variable)
            else:
                lines.append(f"{variable.name} = {literal(scope, variable.kind)};")
        return lines

    def recursion(self, scope: Scope) -> Lines:
        function = scope.owner
        lines = []
        for _ in range(self.rng.randint(1, 2)):
            text = call(scope, function, "depth - 1")
            lines.append(f"{text};" if function.result == VOID
                         else self.dialect.write("print", text))
        return branch(scope, "depth > 0", lines, [])

    def function(self) -> None:
        parameters = self.new_variables("p", self.rng.randint(0, 3), 1)
        variables = self.new_variables("v", self.rng.randint(1, 3), 1)
        function = Function(f"f{len(self.functions)}",
                            self.rng.choice(self.dialect.stored_types + (INT, VOID)),
                            parameters, recurses=self.rng.random() < 0.3)
        constants = self.new_constants("c", self.constants)
        scope = self.scope(function, parameters + variables, constants, "j")
        # These print "unset", unless something is left over from an earlier call.
        body = [self.dialect.write("print", place(scope, each)) for each in variables
                if self.dialect.has_arrays and scope.chance(0.4)]
        body += self.initialise(scope, variables)
        if function.recurses:
            function.parameters = [Variable("depth", INT)] + parameters
            scope.counters.append(Counter("depth", 0, 3))
            scope.executions = MAX_RECURSIVE_CALLS
        body += block(scope, self.rng.randint(1, 3), 2)
        if function.recurses:
            body += self.recursion(scope) + block(scope, 1, 1)
        if function.result != VOID and not scope.takes_risk():
            body.append(self.dialect.write("return", convertible(scope, function.result, 2)))
        function.constants, function.body = constants, body
        function.variables = variables + counter_variables("j")
        self.functions.append(function)

    def draft(self, size: int) -> Draft:
        for _ in range(self.rng.randint(0, size // 4)):
            self.function()
        main = Function("main", VOID)
        scope = self.scope(main, [], [], "i")
        main.body = body = self.initialise(scope, self.globals) + block(scope, size, 3)
        for variable in self.globals:
            last = "".join(f"[{length - 1}]" for length in variable.shape)
            body.append(self.dialect.write("print", f'{variable.name}{last}, " "'))
        if scope.chance(self.risk):
            # The limit on calls in progress is what ends this one.
            again = self.dialect.write("call", "endless", "n + 1")
            self.functions.append(Function("endless", VOID, ints("n"), body=[again + ";"]))
            body.append(self.dialect.write("call", "endless", "0") + ";")
        return Draft(self.dialect, self.globals + counter_variables("i"), self.functions, main, self.input(),
                     self.constants, omits_main="mainless" in self.dialect.forms and scope.chance(0.6))

    def input(self) -> str:
        """A digit fits every type that can be read. In IntroProg, so does any lone character."""
        usual = "0123456789" + ("x" if self.dialect.converts_all else "")
        odd = ["", "3,5", "x", "-2.5e3", "9223372036854775808", "verdadero", "1" * 70000]
        return "".join((self.rng.choice(odd) if self.rng.random() < self.risk * 4
                        else self.rng.choice(usual)) + "\n" for _ in range(60))
