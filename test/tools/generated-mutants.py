# RUN: %python %s
# A mutant does what its original does, and the mutants of each dialect hold every kind of mutation.
import re
import shutil
from pathlib import Path

from duck import case, same
from generator.dialects import DIALECTS
from generator.program import generate
from generator.runner import ENDED, REFERENCE, Runner

SEEDS = 150
FORMS = {
    "a chain on one int": r"\((\w+) == \S+\) .*\{\n(?:.*\n){1,6}? *\} \w+ \{\n *\w+ \(\1 == ",
    "a read of a doubtful local": r" = \w+_u\d\b",
    "a division by zero after a statement": r"\);\n *\w+ = \w+ / 0;",
    "an identity function with constant keys": r"identity\d+\(\d+, \d, \d, ",
    "a huge step": r"_far [-+] \d{18}",
    "a long function": r"( \+ \d+\.5){30}",
}
ARRAY_FORMS = {"a tiny local array": r"_cells\[", "a float that becomes an int": r" = \w+_real;"}


def behaviour(runner, program):
    """The message of an error is left out, since it quotes a line and its number."""
    outcome = runner.run(program, REFERENCE)
    assert outcome.status in ENDED, outcome.errors
    return outcome.status, outcome.output, outcome.ending, outcome.pictures


for name, dialect in DIALECTS.items():
    runner = Runner(Path(shutil.which("duckc")), dialect.extension)
    mutants = []
    for seed in range(SEEDS):
        mutant, original = generate(dialect, seed), generate(dialect, seed, may_mutate=False)
        if mutant != original:
            mutants.append(mutant.source)
            with case(f"{name} {seed}"):
                same(behaviour(runner, mutant), behaviour(runner, original))
    with case(f"{name} has every mutation"):
        forms = FORMS | ARRAY_FORMS if dialect.has_arrays else FORMS
        same({form for form, pattern in forms.items()
              if not any(re.search(pattern, source) for source in mutants)}, set())
