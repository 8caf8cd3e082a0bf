# RUN: %python %s
# No habit raises a false alarm, and each choice is found.
from duck import case, same
from grading import STUDENT, grade

USUAL = {"division": "truncate", "int-to-float": "yes", "print": "spaced", "decimals": "6"}

for sheet, traits, choices in [
    ("babyduck-2025", "dumps,colours,status-0,exact,each,quotes", {"division": "exact", "print": "each"}),
    (
        "babyduck-2025",
        "raw,extension,strict,short-floats",
        {"print": "raw", "extension": ".quack", "int-to-float": "no"},
    ),
    ("babyduck-2025", "prefix,trace,two-decimals,no-hiding", {"decimals": "2", "hiding": "no"}),
    ("littleduck-2020", "no-main,decimal-comma,glued", {"print": "line"}),
    ("littleduck-2024", "body-first,trace,dumps", {"loop": "body-first"}),
    ("littleduck-2026", "do-while,exact", {"division": "exact"}),
    ("patito-2025", "spanish", {"return": "retorna"}),
]:
    with case(f"{sheet}: {traits}"):
        results = grade(*STUDENT, traits, "{}", sheet=sheet)
        same((results["status"], results["failures"]), (0, []))
        same({key: results["choices"][key] for key in {**USUAL, **choices}}, {**USUAL, **choices})

for name, command, options in [
    ("standard input", [*STUDENT, "no-main"], []),
    ("a fixed name", [*STUDENT, "no-main,fixed-name"], ["--file=entrada/programa.duck"]),
    # After a refusal, the VM runs what the program before left.
    (
        "two steps",
        [*STUDENT, "no-main,compile-only,status-0", "{}", "--then", *STUDENT, "vm-only", "out.obj"],
        [],
    ),
]:
    with case(name):
        same(grade(*command, sheet="littleduck-2020", options=options)["status"], 0)
