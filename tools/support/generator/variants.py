"""A variant holds the choices for a whole program: its forms, its types, and what `/` means."""

import random
from dataclasses import replace

from .dialects import STRING, Dialect


def few_texts(texts: tuple[str, ...], rng: random.Random) -> tuple[str, ...]:
    """Returns the empty text and a few neighbours, so that comparisons are often true or close."""
    start = rng.randrange(len(texts))
    return (texts[0], *(texts * 2)[start:start + 4])


def choose_variant(dialect: Dialect, rng: random.Random) -> Dialect:
    forms = dialect.forms | {construct: rng.choice(sorted({dialect.forms[construct], *others}))
                             for construct, others in dialect.other_forms.items()}
    variant = replace(dialect, forms=forms)
    if STRING in dialect.stored_types:
        numbers = tuple(kind for kind in dialect.stored_types if kind != STRING)
        variant = replace(variant, stored_types=numbers + (STRING,) * rng.choice([0, 2, 4]),
                          texts=few_texts(dialect.texts, rng))
    if dialect.may_divide_exactly and rng.random() < 0.25:
        variant = replace(variant, divides_ints=False, divides_exactly=True)
    return variant
