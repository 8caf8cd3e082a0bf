"""In these programs, the code that mutations insert really reaches its failures.

A mutant always gives an identity function the keys that it expects. Here a loop calls it so in its first
iteration, and then a key changes, so that the dead arms are taken. Huge steps may overflow too.
"""

import random

from ..dialects import VOID, Dialect
from ..draft import Draft
from ..mutation.inserted_code import PEEK
from ..mutation.mutator import Mutator
from ..scope import Function, Lines, ints
from ..statements import counted


def calling_loop(mutator: Mutator, changes_keys: bool) -> Lines:
    scope, rng = mutator.main.scope, mutator.rng
    identity = mutator.new_identity()

    def add() -> Lines:
        inner = scope.counters[-1].name
        keys = [mutator.argument(key) for key in identity.keys]
        for index in rng.choice([[0], [1], [0], [1], [0, 1]]) if changes_keys else []:
            keys[index] += f" {rng.choice('++-')} {rng.choice(['drift'] * 4 + [inner])}"
        return [f"total = total + {identity.call(inner, keys)};"]

    def one_iteration() -> Lines:
        shown = f'total, " ", {scope.dialect.write("call", PEEK, "")}'
        return [*counted(scope, 0, rng.choice([1, 11, 30]), add), scope.dialect.write("print", shown),
                "drift = drift + 1;"]

    return ["drift = 0;", *counted(scope, 0, 2, one_iteration)]


def program_with_changing_keys(dialect: Dialect, seed: int) -> Draft:
    rng = random.Random(f"drifts {dialect.name} {seed}")
    main = Function("main", VOID, variables=ints("total", "drift"), body=["total = 0;"])
    draft = Draft(dialect, [], [], main)
    mutator = Mutator(draft, rng)
    # The first error ends the program, so the parts that cannot fail come first.
    for _ in range(rng.randint(1, 2)):
        main.body += calling_loop(mutator, changes_keys=False)
    for _ in range(3):
        main.body += (mutator.main.stride(may_overflow=True) if rng.random() < 0.25
                      else calling_loop(mutator, changes_keys=True))
    mutator.finish()
    return draft
