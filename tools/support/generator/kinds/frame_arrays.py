"""This module gives an IntroProg program a recursive function with a small local array.

Such an array lives in the stack frame, where the optimiser makes a variable of each element. An element
is read in a later iteration than the one that sets it, so its value is undefined on entry to the loop.
"""

import random

from ..dialects import FLOAT, INT, VOID
from ..draft import Draft
from ..scope import Function, Variable, ints

NAME = "recordar"


def add_function_with_frame_array(draft: Draft, rng: random.Random) -> None:
    """The main program calls the function first, so its input goes before the program's own."""
    shape = rng.choice([(1,), (2,), (2,), (4,), (2, 2)])
    array = Variable("previo", rng.choice([FLOAT, FLOAT, INT]), shape)
    elements = sorted({array.name + "".join(f"[{rng.randrange(size)}]" for size in array.shape)
                       for _ in range(2)})
    uses, stores = [], []
    for element in elements:
        test = f"{element} {rng.choice(['<', '>', '>=', '!='])} {rng.randint(2, 7)}"
        use = rng.choice([f"si ({test}) {{ imprimir(paso); }}"] * 3
                         + [f"imprimir({element});", f"imprimir({element} * 2 - paso);"])
        uses += [f"si (paso > {rng.choice([0, 0, 1])}) {{", use, "}"]
        stores.append(f"{element} = $leer();")
    loop = ["por (paso = 0; paso < veces; paso = paso + 1) {", *uses, *stores, "}"]
    recursion = [f"si (veces > 3) {{ ${NAME}(veces - 1); }}"]
    draft.functions.append(Function(NAME, VOID, ints("veces"), [array, *ints("paso")],
                                    rng.choice([loop + recursion, recursion + loop])))
    draft.main.body.insert(0, f"${NAME}($leer());")
    count = rng.randint(3, 5)
    reads = sum(range(3, count + 1)) * len(stores)
    draft.input = "".join(f"{each}\n" for each in [count, *rng.choices(range(10), k=reads)]) + draft.input
