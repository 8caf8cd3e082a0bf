# RUN: %python %s
# The manual's semantic cubes are the checker's, and its lists leave nothing out.
import itertools
import re

from duck import ROOT, duckc, run, same, save

VALUES = {"int": "1", "entero": "1", "float": "1.5", "flotante": "1.5", "char": "'c'", "bool": "(1 < 2)"}
FRAMES = {"introprog": "programa p { principal funcion {} { imprimir(%s); } }",
          "memyself": "Program p; main() { write(%s); }"}


def page(name):
    return (ROOT / "docs" / name).read_text()


def cells(row):
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def type_of(dialect, expression):
    save("p.txt", FRAMES.get(dialect, "program p; main { print(%s); }") % expression)
    done = run("duckc", "--emit=ast", "--dialect=" + dialect, "p.txt")
    return "-" if "[type-mismatch]" in done.stderr else re.search(r"binary .* : (\w+)", done.stdout)[1]


checked = []
pages = page("babyduck.md") + page("introprog.md") + page("memyself.md")
for table in re.findall(r"^\| `\w+`.* \| `\+`.*\n(?:\|.*\n)+", pages, re.M):
    (dialects, *columns), _, *rows = map(cells, table.splitlines())
    for dialect in re.findall(r"\w+", dialects):
        checked.append(dialect)
        for operands, *results in rows:
            for operators, result in zip(columns, results, strict=True):
                orders = set(itertools.permutations(operands.split(", ")))
                for operator, (left, right) in itertools.product(operators.replace("`", "").split(), orders):
                    expression = f"{VALUES[left]} {operator} {VALUES[right]}"
                    wanted = {"entero": "int", "flotante": "float"}.get(result, result)
                    same((dialect, expression, type_of(dialect, expression)), (dialect, expression, wanted))
same(sorted(checked), ["babyduck", "introprog", "memyself", "patito", "quack", "webby"])


def missing(names, name):
    assert names
    return [each for each in names if each not in page(name).replace("\\|", "|")]


def listed(pattern, path):
    return re.findall(pattern, (ROOT / path).read_text(), re.M)


same(missing(duckc("explain").stdout.split(":\n")[1].split(), "diagnostics.md"), [])
same(missing(re.findall(r"--[a-z]+", duckc("--help").stdout), "command-line.md"), [])
same(missing(listed(r'^BUILTIN\(Statistics, \w+, "(\w+)"', "runtime/builtins.def"), "introprog.md"), [])
same(missing(listed(r'^BUILTIN\(Turtle, \w+, "(\w+)"', "runtime/builtins.def"), "memyself.md"), [])
same(missing(listed(r'^(?:OPCODE|CONVERSION)\(\w+, "(.+?)"', "ir/Opcodes.def"), "quadruples.md"), [])
