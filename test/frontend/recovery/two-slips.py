# RUN: %python %s
# Two slips close together do not derail the repair. Each is a token that is left out or typed twice.
import random
import re
import sys

from duck import ROOT, diagnostics_of_each, same, with_fix

TOKEN = re.compile(r'"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])*\'|//.*|%%.*|[\w.]+|[<>=!]=|&&|\|\||\S')
CORRECTED = re.compile(r"^#--- right(\.\w+)\n(.*?)(?=^#---|\Z)", re.M | re.S)
SLIPS = {";", ",", "(", ")", ":", "=", "then", "do", "haz", "int", "entero", "float", "flotante"}
PAIRS_IN_A_PROGRAM = int(sys.argv[1]) if sys.argv[1:] else 8


def syntax_errors(extension, texts):
    return [[each for each in found if each["code"] == "syntax"]
            for found in diagnostics_of_each(extension, texts)]


def with_two_slips(text, dice):
    """Returns the changed text, and the lines from the first slip to the token after the second."""
    tokens = list(TOKEN.finditer(text))
    places = [index for index, token in enumerate(tokens[:-1]) if token[0] in SLIPS]
    first = dice.randrange(max(len(places) - 4, 1))
    pair = [places[first], places[min(first + dice.randint(1, 4), len(places) - 1)]]
    lines = range(text.count("\n", 0, tokens[pair[0]].start()) + 1,
                  text.count("\n", 0, tokens[pair[1] + 1].end()) + 2)
    for token in (tokens[index] for index in reversed(pair)):
        typed = f"{token[0]} {token[0]}" if dice.random() < 0.2 else " "
        text = text[:token.start()] + typed + text[token.end():]
    return text, lines


tried, derailed, harmful = 0, [], []
dice = random.Random(1)
# These are the corrected programs of the beginners' mistakes.
for test in sorted(ROOT.glob("test/frontend/mistakes/*/*.test")):
    extension, source = CORRECTED.search(test.read_text()).groups()
    broken = [with_two_slips(source, dice) for _ in range(PAIRS_IN_A_PROGRAM)]
    fixed = []
    errors = syntax_errors(extension, [text for text, _ in broken])
    for (text, lines), found in zip(broken, errors, strict=True):
        tried += bool(found)
        shown = "\n".join([*text.split("\n")[lines[0] - 1:lines[-1]], *(each["message"] for each in found)])
        if len(found) > 2 or any(each["range"]["start"]["line"] not in lines for each in found):
            derailed.append(shown)
        fixed += [(with_fix(text, fix), len(found), shown) for each in found for fix in each["fixes"]]
    remaining = syntax_errors(extension, [text for text, *_ in fixed]) if fixed else []
    harmful += [shown for (_, before, shown), after in zip(fixed, remaining, strict=True)
                if len(after) >= before]

print(*derailed, f"{len(derailed)} of {tried} were derailed", sep="\n\n")
assert tried > 1000, tried
# Every fix that is offered leaves fewer syntax errors.
same(harmful, [])
# Nearly always there are no more errors than slips, and all are on the lines of the slips.
assert len(derailed) <= tried // 200
