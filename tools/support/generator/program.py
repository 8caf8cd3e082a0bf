"""This module leads from a seed to a program: it picks the kind, mutates the draft, and spells it."""

import random

from .case import EXACT_DIVISION, Case
from .dialects import Dialect
from .draft import Draft
from .kinds.changing_keys import program_with_changing_keys
from .kinds.frame_arrays import add_function_with_frame_array
from .kinds.int_array_loops import IntArrayLoopWriter
from .kinds.loop_bounds import LoopBoundWriter
from .kinds.searches import SearchWriter
from .kinds.side_effects import EffectWriter
from .kinds.table_loops import TableLoopWriter
from .kinds.vector_idioms import IdiomWriter
from .kinds.whole_language import WholeLanguageWriter
from .mutation.mutator import mutate
from .spelling import respell
from .variants import choose_variant

MUTATED_SHARE = 0.4
FRAME_ARRAY_SHARE = 0.12


def draft(dialect: Dialect, seed: int, size: int) -> Draft:
    if dialect.has_arrays and seed % 16 == 3:
        return LoopBoundWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 11 == 2:
        return SearchWriter(dialect, seed).draft()
    if seed % 7 == 6:
        return EffectWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 8 == 5:
        return IdiomWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 3 == 0:
        return IntArrayLoopWriter(dialect, seed).draft()
    if dialect.has_arrays and seed % 3 == 1:
        return TableLoopWriter(dialect, seed).draft()
    return WholeLanguageWriter(dialect, seed).draft(size)


def generate(dialect: Dialect, seed: int, size: int = 12, may_mutate: bool = True) -> Case:
    """Without `may_mutate`, the seed of a mutant gives its original."""
    rng = random.Random(f"variant {dialect.name} {seed}")
    variant = choose_variant(dialect, rng)
    is_mutant = rng.random() < MUTATED_SHARE
    if seed % 5 == 4:
        program = program_with_changing_keys(variant, seed)
    else:
        program = draft(variant, seed, size)
        if is_mutant and may_mutate:
            mutate(program, seed)
    if dialect.has_arrays and rng.random() < FRAME_ARRAY_SHARE:
        add_function_with_frame_array(program, rng)
    heading = EXACT_DIVISION if variant.divides_exactly else ""
    return Case(heading + respell(program.source(), variant, rng), program.input)
