# RUN: %python %s
# Each classic fault is found, in its topic, once, and in a few lines.
from concurrent.futures import ThreadPoolExecutor

from duck import case, contains, same
from grading import STUDENT, grade

OLD, USUAL, PATITO = "littleduck-2020", "babyduck-2025", "patito-2025"
HABITS = {OLD: "no-main", USUAL: "dumps", PATITO: "spanish"}
FAULTS = [
    (OLD, "right-associative", "expressions", ""),
    (OLD, "no-precedence", "expressions", " * "),
    (OLD, "swapped-minus", "expressions", " - "),
    (OLD, "drops-minus", "expressions", "(-"),
    (OLD, "less-or-equal", "conditions", " < "),
    (OLD, "if-jump-off", "conditions", "if"),
    (OLD, "falls-into-else", "conditions", "else"),
    (USUAL, "loop-jump-off", "loops", "while"),
    (USUAL, "loop-skips-condition", "loops", "while"),
    (USUAL, "reversed-arguments", "functions", ", "),
    (USUAL, "no-brackets", "functions", "["),
    (PATITO, "shared-result", "functions", "retorna"),
    (USUAL, "global-first", "scopes", "void"),
    (USUAL, "shared-locals", "recursion", "print(n)"),
    (OLD, "float-in-int", "wrong programs", "a = 2.5"),
    (OLD, "quotient-stays-float", "wrong programs", "a = 7 / 2"),
    (OLD, "takes-undeclared", "wrong programs", "z = 1"),
    (OLD, "takes-redeclared", "wrong programs", "a, a"),
    (OLD, "takes-no-semicolon", "wrong programs", "a = 1\n"),
    (USUAL, "takes-any-count", "wrong programs", "f()"),
]


def results_of(row):
    sheet, fault, _, _ = row
    return grade(*STUDENT, f"{HABITS[sheet]},{fault}", "{}", sheet=sheet, options=["--timeout=3"])


with ThreadPoolExecutor(2) as pool:
    for (_, fault, topic, shown), results in zip(FAULTS, pool.map(results_of, FAULTS)):
        with case(fault):
            same((results["status"], [each["topic"] for each in results["failures"]]), (1, [topic]))
            [failure] = results["failures"]
            contains(failure["program"], shown)
            assert failure["program"].count("\n") <= 18, failure["program"]
            if failure["expected"] is not None:
                contains(failure["quadruples"], "(PRINT, ")
