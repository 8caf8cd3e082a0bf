# RUN: %python %s
# A fix is the one likely repair. Where there are several, or it would change a value, there is none.
import json

from duck import case, run, same, save

PROGRAM = """programa p {{ principal funcion {{ entero a, b, nota1; }} {{
a = 7; b = 2; nota1 = 1;
{}
}} }}"""
# For each statement: the texts of its fix, and how many places are shown instead.
CASES = {
    "a = (a + b * 2;": ([], 2),
    "a = a + b) / 2;": ([], 2),
    'imprimir("Total: , a);': ([], 2),
    'imprimir("Hola, mundo);': (['"'], 0),
    "imprimir((a + b) * 2;": ([")"], 0),
    "a = $raiz(a + 1, 2;": ([], 0),
    "a = cbrt(a);": ([], 0),
    "a = sqrt(4);": (["$raiz"], 0),
    "imprimir(a % 4 / 2);": ([], 0),
    "a = a ^ 1 / 2;": ([], 0),
    "nota2 = 3; imprimir(nota1 + nota2);": ([", nota2"], 0),
    "imprimir(notta1, notta1);": (["nota1", "nota1"], 0),
}

for statement, wanted in CASES.items():
    with case(statement):
        name = save("p.itp", PROGRAM.format(statement))
        report = run("duckc", "check", "--lang=en", "--diagnostics=json", name)
        first = json.loads(report.stderr.splitlines()[0])
        same(([edit["text"] for fix in first["fixes"] for edit in fix["edits"]],
              sum(note["message"].startswith("one possible") for note in first["notes"])), wanted)
