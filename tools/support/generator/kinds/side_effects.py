"""These programs consist of tiny functions that each have one effect, or none.

An optimiser may merge, move or drop a call that it believes to have no effect. In the other
programs every function prints or stores something, so that belief never comes up. Here recursive
functions reach the outside only through one call, and the main program changes what that call sees.
"""

import random

from ..dialects import INT, STRING, VOID, Dialect
from ..draft import Draft
from ..scope import Function, Variable, ints


class EffectWriter:
    def __init__(self, dialect: Dialect, seed: int) -> None:
        self.dialect = dialect
        self.rng = random.Random(f"effects {dialect.name} {seed}")
        self.has_array = dialect.has_arrays and self.rng.random() < 0.6
        self.has_string = STRING in dialect.stored_types
        self.functions: list[Function] = []

    def call(self, name: str, number: object) -> str:
        return self.dialect.write("call", name, f"{number}, v" if self.has_array else number)

    def define(self, name: str, body: list[str]) -> None:
        parameters = ints("n") + [Variable("v", INT, (4,))] * self.has_array
        self.functions.append(Function(name, INT, parameters, body=body))

    def only_if(self, test: str, statement: str) -> list[str]:
        otherwise = [self.dialect.forms["else"]] if self.dialect.needs_else else []
        return [self.dialect.write("if", test), statement, *otherwise, "}"]

    def leaf(self, name: str) -> None:
        """With no return statement, the function ends the program in an error."""
        seen = self.rng.choice(["g", "g", "g", "g", "n"] + ["v[1]", "a[2]"] * self.has_array)
        # With several prints, the function is too large to be inlined.
        prints = [self.dialect.write("print", seen)] * self.rng.choice([1, 9, 9, 9])
        if self.rng.random() < 0.3:
            self.define(name, prints)
            return
        results = [seen, f"{seen} * 4611686018427387904"]
        if self.dialect.has_arrays:
            results += ["$aleatorio(0, 100)", "$leer()", f"$raiz({seen} - 2)"]
        effects: list[list[str]] = [[], [], [], [], ["g = g + 1;"], prints]
        if self.has_string:
            text = self.rng.choice(self.dialect.texts)
            effects += [self.only_if(f"s == {text}", self.dialect.write("return", 77)), [f"s = {text};"]]
        body = self.rng.choice(effects)
        self.define(name, body + [self.dialect.write("return", self.rng.choice([seen] + results))])

    def recursion(self, name: str, leaf: str, partner: str) -> None:
        again = [self.call(self.rng.choice([name] * 5 + [partner]), f"n - {step}") for step in (1, 2)]
        self.define(name, [
            *self.only_if("n == 0", self.dialect.write("return", self.call(leaf, "n"))),
            *self.only_if("n < 0", self.dialect.write("return", "1")),
            self.dialect.write("return", " + ".join(again[:self.rng.randint(1, 2)]))])

    def change(self) -> list[str]:
        places = ["g"] + ["v[1]", "a[2]"] * self.has_array
        strings = [f"s = {self.rng.choice(self.dialect.texts)};"] if self.has_string else []
        return [f"{place} = {self.rng.randint(1, 9)};" for place in places] + strings

    def draft(self) -> Draft:
        for name in ("first", "second"):
            self.leaf(name)
        self.recursion("one", "first", "other")
        self.recursion("other", self.rng.choice(["first", "second"]), "one")
        main = []
        depth = self.rng.randint(2, 6)
        for name in self.rng.choices(["one", "one", "other"], k=3) + ["first", "second"]:
            main += self.change() + [self.dialect.write("print", self.call(name, depth))]
        arrays = [Variable(name, INT, (4,)) for name in "va" if self.has_array]
        variables = ints("g") + arrays + [Variable("s", STRING)] * self.has_string
        return Draft(self.dialect, variables, self.functions, Function("main", VOID, body=main),
                     "".join(f"{n}\n" for n in range(99)))
