# RUN: %python %s
# The warning sees any gap between a parameter's cases, however narrow, and no gap where there is none.
from duck import case, diagnostics, same, save

CASES = [
    ("opposite comparisons leave no gap", "float", "x <= 1.0", "x > 1.0", []),
    ("neighbouring floats leave no gap", "float", "x <= 1.0", "x >= 1.0000000000000002", []),
    ("one float is a gap", "float", "x <= 1.0", "x >= 1.0000000000000004", ["warning"]),
    ("a narrow gap is slight", "float", "x <= 0.0", "x >= 0.0000001", ["warning"]),
    ("a gap between huge floats is slight", "float", "x <= 1e17", "x >= 2e17", ["warning"]),
    ("floats lie between whole numbers", "float", "x <= 1", "x >= 2", ["error"]),
    ("neighbouring ints leave no gap", "int", "x <= 1", "x >= 2", []),
    ("no int equals a fraction", "int", "x < 2.5", "x > 2.5", []),
    ("an int lies between two fractions", "int", "x < 2.5", "x > 3.5", ["error"]),
    ("an int that no float can hold is a gap",
     "int", "x <= 9007199254740992", "x >= 9007199254740994", ["warning"]),
]


def severities(kind, below, above):
    """-Werror leaves the slight gaps as warnings, since duckc 0.1 let them pass."""
    save("p.bd", f"program p; int f(x: {kind}) {{ if ({below}) {{ return 0; }}"
         f"if ({above}) {{ return 1; }} }}" "main { print(f(0)); }")
    return [each["severity"] for each in diagnostics("p.bd", "-Werror")]


for rule, *function, wanted in CASES:
    with case(rule):
        same(severities(*function), wanted)
