# RUN: %python %s %build/package/duckc.1
# The manual's semantic cubes are the checker's, and its lists leave nothing out.
import itertools
import re
import sys

from duck import ROOT, case, duckc, run, same, save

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
                    with case(f"{dialect}: {expression}"):
                        same(type_of(dialect, expression), wanted)
same(sorted(checked), ["babyduck", "introprog", "memyself", "patito", "quack", "webby"])


def missing(names, name):
    assert names
    return [each for each in names if each not in page(name).replace("\\|", "|")]


def listed(pattern, path):
    return re.findall(pattern, (ROOT / path).read_text(), re.M)


BUILTIN = r'^BUILTIN\(\w+, \w+, "(\w+)"'
EXTENSIONS = re.findall(r"\.\w+", re.search(r"^babyduck \(.*", open(sys.argv[1]).read(), re.M)[0])
for what, names, name in [
        ("codes", duckc("explain").stdout.split(":\n")[1].split(), "diagnostics.md"),
        ("options", re.findall(r"--[a-zA-Z]+", duckc("--help").stdout), "command-line.md"),
        ("extensions", ["*" + each for each in EXTENSIONS], "editors.md"),
        ("file types", [each[1:] + " = " for each in EXTENSIONS], "editors.md"),
        ("statistics", listed(BUILTIN, "runtime/statistics/builtins.def"), "introprog.md"),
        ("turtle", listed(BUILTIN, "runtime/turtle/builtins.def"), "memyself.md"),
        ("opcodes", listed(r'^(?:OPCODE|CONVERSION)\(\w+, "(.+?)"', "ir/Opcodes.def"), "quadruples.md")]:
    with case(f"{name} has all the {what}"):
        same(missing(names, name), [])

with case("the source files that the manual names exist"):
    manual = "".join(path.read_text() for path in (ROOT / "docs").glob("*.md"))
    paths = re.findall(r"`((?:frontend|ir|codegen|runtime|tools|test)/[\w./-]*)`", manual)
    same([path for path in paths if not (ROOT / path).exists()], [])
