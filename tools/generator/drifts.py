"""Programs in which the code of the mutations really reaches its failures.

A mutant always gives a relay the keys that it expects. Here a loop calls it so in the first round,
and then a key drifts, which wakes the arms that were dead. Huge steps may overflow too.
"""

import random

from .dialects import VOID, Dialect
from .draft import Draft
from .inserts import PEEK
from .mutations import Mutator
from .scope import Function, Lines, ints
from .statements import counted


def rounds(mutator: Mutator, drifts: bool) -> Lines:
    scope, dice = mutator.main.scope, mutator.dice
    relay = mutator.new_relay()

    def add() -> Lines:
        inner = scope.counters[-1].name
        keys = [mutator.argument(key) for key in relay.keys]
        for index in dice.choice([[0], [1], [0], [1], [0, 1]]) if drifts else []:
            keys[index] += f" {dice.choice('++-')} {dice.choice(['drift'] * 4 + [inner])}"
        return [f"total = total + {relay.call(inner, keys)};"]

    def one_round() -> Lines:
        shown = f'total, " ", {scope.dialect.write("call", PEEK, "")}'
        return [*counted(scope, 0, dice.choice([1, 11, 30]), add), scope.dialect.write("print", shown),
                "drift = drift + 1;"]

    return ["drift = 0;", *counted(scope, 0, 2, one_round)]


def drifting_program(dialect: Dialect, seed: int) -> Draft:
    dice = random.Random(f"drifts {dialect.name} {seed}")
    main = Function("main", VOID, variables=ints("total", "drift"), body=["total = 0;"])
    draft = Draft(dialect, [], [], main)
    mutator = Mutator(draft, dice)
    # The first error ends the program, so the parts that cannot fail come first.
    for _ in range(dice.randint(1, 2)):
        main.body += rounds(mutator, drifts=False)
    for _ in range(3):
        main.body += (mutator.main.stride(may_overflow=True) if dice.random() < 0.25
                      else rounds(mutator, drifts=True))
    mutator.finish()
    return draft
