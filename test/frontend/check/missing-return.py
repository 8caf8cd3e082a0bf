# RUN: %python %s
# The warning sees any gap between a parameter's cases, however narrow, and no gap where there is none.
from duck import diagnostics, same, save

CASES = [
    ("float", "x <= 1.0", "x > 1.0", []),
    ("float", "x <= 1.0", "x >= 1.0000000000000002", []),
    ("float", "x <= 1.0", "x >= 1.0000000000000004", ["warning"]),
    ("float", "x <= 0.0", "x >= 0.0000001", ["warning"]),
    ("float", "x <= 1e17", "x >= 2e17", ["warning"]),
    ("float", "x <= 1", "x >= 2", ["error"]),
    ("int", "x <= 1", "x >= 2", []),
    ("int", "x < 2.5", "x > 2.5", []),
    ("int", "x < 2.5", "x > 3.5", ["error"]),
    ("int", "x <= 9007199254740992", "x >= 9007199254740994", ["warning"]),
]


def severities(kind, below, above):
    """-Werror leaves the slight gaps as warnings, since duckc 0.1 let them pass."""
    save("p.bd", f"program p; int f(x: {kind}) {{ if ({below}) {{ return 0; }}"
         f"if ({above}) {{ return 1; }} }}" "main { print(f(0)); }")
    return [each["severity"] for each in diagnostics("p.bd", "-Werror")]


same([case for case in CASES if severities(*case[:3]) != case[3]], [])
