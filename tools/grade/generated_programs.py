"""This module generates random programs for one topic of one sheet.

It is apart from tools/support/generator, which has the opposite aim. That one writes long programs as lines
of text, with extreme values and runtime errors, to break an optimiser. This one writes short, fair programs
as trees, since each must be spelt both in the student's way and in duckc's.
"""

from __future__ import annotations

import random

from .fairness import is_fair
from .sheets import TOPICS, Language, Sheet
from .syntax_tree import (WORDS, Assign, Binary, Block, Call, Constant, Expression, Function, If, Loop, Name,
                          Print, Program, Return, Signed, Statement, Variable)

GLOBALS = (Variable("a", "int"), Variable("b", "int"), Variable("x", "float"))
COUNTERS = ("i", "j")


class ProgramGenerator:
    """A generator makes one program with what its topic and the earlier ones need, which may be unfair."""

    def __init__(self, language: Language, topic: str, rng: random.Random) -> None:
        self.language, self.topic, self.rng = language, topic, rng
        self.functions: list[Function] = []
        self.visible: tuple[Variable, ...] = GLOBALS
        self.counters: tuple[str, ...] = COUNTERS

    def reaches(self, topic: str) -> bool:
        return TOPICS.index(self.topic) >= TOPICS.index(topic)

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def wants(self, topic: str, later: float) -> bool:
        """A topic's construct is frequent in its own programs, and has the share `later` after them."""
        return self.reaches(topic) and self.chance(0.6 if topic == self.topic else later)

    def constant(self, kind: str) -> Constant:
        return Constant(self.rng.randint(1, 9) if kind == "int" else self.rng.randint(1, 24) / 4)

    def value(self, kind: str, depth: int = 2) -> Expression:
        names = [Name(each.name) for each in self.visible if each.type == kind]
        callable_ones = [each for each in self.functions if each.result == kind]
        if depth > 0 and callable_ones and self.chance(0.3):
            return self.call(self.rng.choice(callable_ones), depth - 1)
        if depth == 0 or self.chance(0.25):
            is_name = names and self.chance(0.6)
            leaf: Constant | Name = self.rng.choice(names) if is_name else self.constant(kind)
            return Signed("-", leaf) if self.chance(0.08) else leaf
        divides = kind == "float" or self.language.division == "truncate"
        operator = self.rng.choice("++--**/" if divides else "++--**")
        kinds = [kind, "int" if self.chance(0.3) else kind]
        self.rng.shuffle(kinds)
        return Binary(operator, *(self.value(each, depth - 1) for each in kinds))

    def call(self, function: Function, depth: int = 1) -> Call:
        arguments = [
            Constant(self.rng.randint(1, 3)) if each.name == "n" else self.value(each.type, depth)
            for each in function.parameters
        ]
        return Call(function.name, tuple(arguments))

    def condition(self) -> Binary:
        kind = "float" if self.chance(0.2) else "int"
        return Binary(
            self.rng.choice(self.language.sheet.comparisons), self.value(kind, 1), self.value(kind, 1)
        )

    def printing(self) -> Print:
        depth = 3 if self.topic == "expressions" else 1
        items = [self.value(self.rng.choice(["int", "int", "float"]), depth)]
        # A word stands between two numbers, since a compiler may print nothing there.
        while len(items) < 4 and self.wants("printing", 0.1):
            items += [Constant(self.rng.choice(WORDS)), self.value("int", 1)]
        return Print(tuple(items))

    def loop(self, depth: int) -> Block:
        outer = self.counters
        counter, self.counters = Name(outer[0]), outer[1:]
        body = self.block(depth - 1)
        self.counters = outer
        iterations = Constant(self.rng.randint(0, 3))
        start, operator, limit, step = self.rng.choice(
            [(Constant(0), "<", iterations, "+"), (iterations, ">", Constant(0), "-")]
        )
        advance = Assign(counter.name, Binary(step, counter, Constant(1)))
        return Assign(counter.name, start), Loop(Binary(operator, counter, limit), (*body, advance))

    def statements(self, depth: int) -> Block:
        procedures = [each for each in self.functions if each.result == "void"]
        if depth > 0 and self.counters and self.wants("loops", 0.1):
            return self.loop(depth)
        if depth > 0 and self.wants("conditions", 0.25):
            return (
                If(
                    self.condition(),
                    self.block(depth - 1),
                    self.block(depth - 1) if self.chance(0.5) else None,
                ),
            )
        if procedures and self.chance(0.4):
            return (self.call(self.rng.choice(procedures)),)
        if self.chance(0.5):
            return (self.printing(),)
        target = self.rng.choice([each for each in self.visible if each.name != "n"])
        return (Assign(target.name, self.value(target.type)),)

    def block(self, depth: int, most: int = 2) -> Block:
        return tuple(
            each for _ in range(self.rng.randint(most // 2, most)) for each in self.statements(depth)
        )

    def function(self, name: str, has_result: bool) -> Function:
        hides = self.topic == "scopes" and self.language.locals_hide_globals
        names = self.rng.sample(["p", "q", "t"] + ["a", "b"] * hides, 3)
        local, *others = (Variable(each, "float" if self.chance(0.25) else "int") for each in names)
        recurses = self.topic == "recursion"
        parameters = (Variable("n", "int"),) * recurses + tuple(others[: self.rng.randint(0, 2)])
        own = {each.name for each in (local, *parameters)}
        # No sheet gives operands an order, so a function with a result touches nothing but its own.
        self.visible = parameters + tuple(each for each in GLOBALS if each.name not in own and not has_result)
        start = Assign(local.name, self.value(local.type, 1))
        self.visible += (local,)
        self.counters = ("k",)
        result = local.type if has_result else "void"
        again = Call(
            name,
            tuple(
                Binary("-", Name("n"), Constant(1)) if each.name == "n" else self.value(each.type, 1)
                for each in parameters
            ),
        )
        deeper = Binary(">", Name("n"), Constant(0))
        body: list[Statement] = [start]
        if has_result:
            end = Return(self.value(result, 1))
            more = Return(Binary(self.rng.choice("+-"), again, self.value(result, 1)))
            body.append(If(deeper, (more,), (end,)) if recurses else end)
        else:
            body += [
                *self.block(1),
                *[If(deeper, (again,) * self.rng.randint(1, 2))] * recurses,
                *(Print((Name(each),)) for each in sorted(own)),
            ]
        return Function(
            name, result, parameters, (local, Variable("k", "int"))[: 2 - has_result], tuple(body)
        )

    def program(self) -> Program:
        for name in ["f", "g"][: self.rng.randint(1, 2)] if self.reaches("functions") else []:
            self.functions.append(self.function(name, self.language.sheet.has_results and self.chance(0.6)))
        self.visible, self.counters = GLOBALS, COUNTERS
        body: list[Statement] = [Assign(each.name, self.constant(each.type)) for each in GLOBALS]
        body += self.block(2, 4)
        body += (
            self.call(each) if each.result == "void" else Print((self.call(each),)) for each in self.functions
        )
        body += (Print((Name(each.name),)) for each in GLOBALS)
        counters = tuple(Variable(each, "int") for each in COUNTERS if self.reaches("loops"))
        return Program(GLOBALS + counters, tuple(self.functions), tuple(body))


def generate(language: Language, topic: str, rng: random.Random) -> Program:
    while not is_fair(program := ProgramGenerator(language, topic, rng).program(), language):
        pass
    return program


def generate_for_sheet(sheet: Sheet, seed: int) -> str:
    """Returns a program's text. Consecutive seeds go through the sheet's topics."""
    topic = sheet.topics[seed % len(sheet.topics)]
    return sheet.spelling.write(generate(Language(sheet, sheet.spelling), topic, random.Random(seed)))
