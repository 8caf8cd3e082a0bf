# RUN: %python %s
"""Two hundred programs with one beginner's mistake each, all model-written and model-labelled.

    === suma.bd: the ';' is missing    a case, with its file's name and the real cause
     main {                            a line of both the wrong program and the right one
    -  a = 1                           one of the wrong program, where the first diagnostic belongs
    +  a = 1;                          one of the right program
    !}                                 one of both, where the diagnostic may stand too
"""

import json
import re
from pathlib import Path

from duck import case, run, same, save

# Only its author knows that these programs are wrong.
UNSEEN = {"techo.mms", "paralelas.mms", "menor_cinco.mms", "suma_n.patito"}
# Their fix is right, but is not the one in the label.
MENDED_OTHERWISE = {"fahrenheit.bd", "circulo.itp"}
LEAST_MENDED = 137


def diagnose(name, text):
    report = run("duckc", "check", "--diagnostics=json", save(name, text)).stderr
    return [json.loads(line) for line in report.splitlines()]


def meaning(name, text):
    return [run("duckc", *stage, save(name, text)).stdout
            for stage in (["--emit=quads", "--addresses"], ["--emit=symbols"])]


def applied(fix, text):
    def offset(point):
        return sum(len(line) + 1 for line in text.split("\n")[:point["line"] - 1]) + point["column"] - 1

    for edit in reversed(fix["edits"]):
        text = text[:offset(edit["range"]["start"])] + edit["text"] + text[offset(edit["range"]["end"]):]
    return text


mended = 0
for path in sorted(Path(__file__).parent.glob("Inputs/*.txt")):
    for example in re.split(r"^=== ", path.read_text(), flags=re.M)[1:]:
        heading, *lines = example.splitlines()
        name = heading.partition(":")[0]
        wrong, right = ("".join(line[1:] + "\n" for line in lines if line[:1] != other) for other in "+-")
        marks = [line[:1] for line in lines if line[:1] != "+"]
        places = [number for number, mark in enumerate(marks, 1)
                  if mark == "!" or (mark == "-" and "-" not in marks[:number - 1])]
        with case(f"{path.name}: {heading}"):
            same(diagnose(name, right), [])
            found = diagnose(name, wrong)
            if not found and name in UNSEEN:
                continue
            assert found and found[0]["range"]["start"]["line"] in places, found
            for fix in found[0]["fixes"]:
                same(diagnose(name, applied(fix, wrong)), [])
                if name not in MENDED_OTHERWISE:
                    same(meaning(name, applied(fix, wrong)), meaning(name, right))
                    mended += 1

assert mended >= LEAST_MENDED, mended
