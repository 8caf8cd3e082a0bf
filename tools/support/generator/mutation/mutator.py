"""These mutations must not change what a program does, which is known as equivalence modulo inputs.

The compiler cannot tell that the added arms are never taken, so it optimises them with the rest.
A check that it moves out of one, or a conclusion that it draws from one, then shows as a difference.
"""

import random
import re

from ..dialects import INT
from ..draft import Draft
from ..expressions import FLOAT_EDGES
from ..scope import Function, Lines, Scope, Variable, ints
from ..statements import counted
from .identity_functions import IdentityFunction
from .inserted_code import PEEK, SCRATCH, TABLE, InsertWriter
from .opaque_keys import Key, hide

# The pattern's group is an int literal. The other alternatives skip what only looks like one.
LITERAL = re.compile(r""""(?:\\.|[^"\\])*"|'.'|(\d+)(?![\w.])|[\w.]+(?:-\d+)?""")
ASSIGNMENT = re.compile(r"\w+(\[.*\])? = .*;")
LENGTHENED_SHARE = 0.16
# With this many lines, a function is too long to optimise whole, and its loop too long to outline whole.
LONG_LOOP_LINES = 36


class Mutator:
    def __init__(self, draft: Draft, rng: random.Random) -> None:
        self.draft = draft
        self.rng = rng
        self.keys = [Key(f"key{index}", rng.randint(0, 3)) for index in range(2)]
        self.writers = [InsertWriter(self.scope(each, draft.globals + each.parameters + each.variables),
                                     self.keys) for each in [*draft.functions, draft.main]]
        self.main = self.writers[-1]

    def scope(self, function: Function, visible: list[Variable]) -> Scope:
        unhidden = {each.name: each for each in visible + SCRATCH}
        return Scope(self.draft.dialect, self.rng, 0, list(unhidden.values()), [], [], function,
                     f"{function.name}_i")

    def new_identity(self) -> IdentityFunction:
        function = Function(f"identity{len(self.draft.functions)}", INT)
        self.draft.functions.append(function)
        return IdentityFunction(self.scope(function, []))

    def argument(self, key: Key) -> str:
        """Returns the key's value, as a constant or in disguise."""
        return self.rng.choice([str(key.value), self.rng.choice(self.keys).disguise(key.value)])

    def through_identity(self, identity: IdentityFunction, value: str) -> str:
        return identity.call(value, [self.argument(key) for key in identity.keys])

    def insert(self, writer: InsertWriter, lines: Lines) -> None:
        body = writer.scope.owner.body
        place = self.rng.randint(0, len(body))
        body[place:place] = lines

    def add_arms(self, writer: InsertWriter) -> None:
        self.insert(writer, writer.live(2))

    def add_stride(self, writer: InsertWriter) -> None:
        """The loop goes first, where no other one can be in progress with the same counters."""
        writer.scope.owner.body[:0] = writer.stride(may_overflow=False)

    def guard_assignment(self, writer: InsertWriter) -> None:
        """Puts an assignment in an arm that is always taken."""
        body = writer.scope.owner.body
        if places := [place for place, line in enumerate(body) if ASSIGNMENT.fullmatch(line)]:
            place = self.rng.choice(places)
            body[place:place + 1] = writer.fork([body[place]], writer.dead(1))

    def disguise_literal(self, writer: InsertWriter) -> None:
        body = writer.scope.owner.body
        literals = [(place, match) for place, line in enumerate(body)
                    for match in LITERAL.finditer(line) if match[1]]
        if literals:
            place, match = self.rng.choice(literals)
            value = (self.through_identity(self.new_identity(), match[1]) if self.rng.random() < 0.7
                     else f"({match[1]} + {self.rng.choice(self.keys).disguise(0)})")
            body[place] = body[place][:match.start()] + value + body[place][match.end():]

    def lengthen(self, writer: InsertWriter) -> None:
        """Sums of floats have no checks or ranges, and so compile quickly. Long lines shrink quickly."""
        real = writer.real.name

        def body() -> Lines:
            lines = writer.stride(may_overflow=False)
            for _ in range(LONG_LOOP_LINES):
                terms = [f"{self.rng.randrange(99)}.5" for _ in range(30)] + [real] * 70
                lines.append(f"{real} = {real} + {' + '.join(terms)};")
            # A float that outlives a call is spilled.
            return lines + [f"{real} = {real} * 0.5 + {self.through_identity(self.new_identity(), '1')};"] * 3

        writer.scope.owner.body[:0] = counted(writer.scope, 0, 1, body)

    def finish(self) -> None:
        """Declares what the mutations use, and sets it before the program's own first statement."""
        draft, scope = self.draft, self.main.scope
        first, second = (each.name for each in SCRATCH)
        shown = [draft.dialect.write("print", name) for name in (first, second)]
        draft.functions.append(Function(PEEK, INT, body=[*shown, draft.dialect.write("return", first)]))
        draft.globals += ints(*(key.name for key in self.keys)) + SCRATCH
        start = [*hide(scope, self.keys), f"{first} = {self.keys[0].name};", f"{second} = 1;"]
        if draft.dialect.has_arrays:
            draft.globals.append(TABLE)
            start += counted(scope, 0, TABLE.shape[0] - 1,
                             lambda: [f"{TABLE.name}[{scope.counters[-1].name}] = {self.main.small()};"])
        draft.main.body[:0] = start
        for writer in self.writers:
            body = writer.scope.owner.body
            if any(writer.real.name in line for line in body):
                body.insert(0, f"{writer.real.name} = {self.rng.choice(FLOAT_EDGES)};")
            writer.declare()


def mutate(draft: Draft, seed: int) -> None:
    rng = random.Random(f"mutations {draft.dialect.name} {seed}")
    mutator = Mutator(draft, rng)
    mutations = [mutator.add_arms, mutator.add_stride, mutator.guard_assignment, mutator.disguise_literal]
    for mutation in rng.choices(mutations, [3, 1, 2, 4], k=rng.randint(2, 6)):
        mutation(rng.choice(mutator.writers + [mutator.main]))
    if rng.random() < LENGTHENED_SHARE:
        mutator.lengthen(mutator.main)
    mutator.finish()
