"""From a seed to a program: picks its kind, mutates it, and spells it."""

import random

from .bounds import BoundWriter
from .case import EXACT_DIVISION, Case
from .dialects import Dialect
from .draft import Draft
from .drifts import drifting_program
from .effects import EffectWriter
from .frames import add_function_with_frame_array
from .general import GeneralWriter
from .grids import GridWriter
from .idioms import IdiomWriter
from .kernels import KernelWriter
from .mutations import mutate
from .spelling import respell
from .variants import choose_variant

MUTATED_SHARE = 0.4
FRAME_ARRAY_SHARE = 0.12


def draft(dialect: Dialect, seed: int, size: int) -> Draft:
    if dialect.has_arrays and seed % 16 == 3:
        return BoundWriter(dialect, seed).draft()
    if seed % 7 == 6:
        return EffectWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 8 == 5:
        return IdiomWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 3 == 0:
        return KernelWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 3 == 1:
        return GridWriter(dialect, seed).draft()
    return GeneralWriter(dialect, seed).draft(size)


def generate(dialect: Dialect, seed: int, size: int = 12, may_mutate: bool = True) -> Case:
    """Without `may_mutate`, the seed of a mutant gives its original."""
    dice = random.Random(f"variant {dialect.name} {seed}")
    variant = choose_variant(dialect, dice)
    is_mutant = dice.random() < MUTATED_SHARE
    if seed % 5 == 4:
        program = drifting_program(variant, seed)
    else:
        program = draft(variant, seed, size)
        if is_mutant and may_mutate:
            mutate(program, seed)
    if dialect.has_arrays and dice.random() < FRAME_ARRAY_SHARE:
        add_function_with_frame_array(program, dice)
    heading = EXACT_DIVISION if variant.divides_exactly else ""
    return Case(heading + respell(program.source(), variant, dice), program.input)
