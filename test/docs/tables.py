# RUN: %python %s %build/package/duckc.1
# The manual's semantic cubes, sheets and forms are the compiler's, and its lists leave nothing out.
import itertools
import re
import sys

from duck import ROOT, case, diagnostics, duckc, run, same, save

VALUES = {"int": "1", "entero": "1", "float": "1.5", "flotante": "1.5", "char": "'c'", "bool": "(1 < 2)",
          "string": '"s"'}
FRAMES = {"introprog": "programa p { principal funcion {} { imprimir(%s); } }",
          "memyself": "Program p; main() { write(%s); }",
          "patito-es": "programa p; inicio { escribe(%s); } fin"}
MANUAL_PAGE = open(sys.argv[1]).read().replace("\\-", "-")
DIALECT_LIST = re.search(r"^babyduck \(.*", MANUAL_PAGE, re.M)[0]
EXTENSIONS_BY_DIALECT = dict(re.findall(r"([\w-]+) \((.*?)\)", DIALECT_LIST))


def page(name):
    return (ROOT / "docs" / name).read_text()


def cells(row):
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def type_of(dialect, expression, options):
    save("p.txt", FRAMES.get(dialect, "program p; main { print(%s); }") % expression)
    done = run("duckc", "--emit=ast", "--dialect=" + dialect, *options, "p.txt")
    return "-" if "[type-mismatch]" in done.stderr else re.search(r"binary .* : (\w+)", done.stdout)[1]


checked = set()
pages = page("babyduck.md") + page("introprog.md") + page("memyself.md")
for table in re.findall(r"^\| `\w+`.* \| `\+`.*\n(?:\|.*\n)+", pages, re.M):
    (dialects, *columns), _, *rows = map(cells, table.splitlines())
    options = re.findall(r"`(--.*?)`", dialects)
    for dialect in re.findall(r"`(\w[\w-]*)`", dialects):
        checked.add(dialect)
        for operands, *results in rows:
            for operators, result in zip(columns, results, strict=True):
                orders = set(itertools.permutations(operands.split(", ")))
                for operator, (left, right) in itertools.product(operators.replace("`", "").split(), orders):
                    expression = f"{VALUES[left]} {operator} {VALUES[right]}"
                    wanted = {"entero": "int", "flotante": "float"}.get(result, result)
                    with case(" ".join([dialect, *options, expression])):
                        same(type_of(dialect, expression, options), wanted)
with case("every dialect has a cube"):
    same(checked, set(EXTENSIONS_BY_DIALECT))


def rows_under(heading, name):
    table = re.search(rf"^\| {heading} \|.*\n\| ---.*\n((?:\|.*\n)+)", page(name), re.M)[1]
    return [cells(row) for row in table.splitlines()]


def quoted(cell):
    return re.findall(r"`(.*?)`", cell)


def errors(program, *options):
    return {each["code"] for each in diagnostics(save("p.txt", program), "-w", *options)}


SPANISH = {"program": "programa", "var": "vars", "int": "entero", "void": "nula", "main": "inicio",
           "end": "fin", "if": "si", "while": "mientras", "do": "haz", "print": "escribe",
           "return": "regresa"}
ENGLISH = {spanish: english for english, spanish in SPANISH.items()}


def translated(text, dialect):
    words = SPANISH if dialect == "patito-es" else ENGLISH
    return re.sub(r"\w+", lambda word: words.get(word[0], word[0]), text)


def program_with(column, form, has_main):
    if column == "outline":
        return form
    statement = {"function": "", "loop": form, "comparisons": f"if (a {form} b) {{ }};"}[column]
    body = f"main {{ {statement} }} end" if has_main or column == "function" else f"{{ {statement} }}"
    return f"program p; var a, b: int; {form if column == 'function' else ''} {body}"


# Each sheet takes the forms of its own row, and refuses those that only other rows have.
COLUMNS = ["outline", "function", "loop", "comparisons"]
SHEETS = {quoted(option)[0]: (re.search(r"\[(.*?)\]", dialect)[1], dict(zip(COLUMNS, map(quoted, forms))))
          for *forms, dialect, option in rows_under("outline", "sheets.md") if "--sheet" in option}
for sheet, (dialect, drawn) in SHEETS.items():
    has_main = "main" in translated(drawn["outline"][0], "babyduck")
    with case(f"{sheet} is {dialect}, and no other dialect"):
        same(errors(drawn["outline"][0], sheet, "--dialect=" + dialect), set())
        duckc("check", "p.txt", sheet, "--dialect=webby", status=2)
    for column in COLUMNS:
        for form in sorted({translated(form, dialect) for _, row in SHEETS.values() for form in row[column]}):
            program = translated(program_with(column, form, has_main), dialect)
            is_drawn = form in drawn[column] or (has_main and form == "program p; main { } end")
            with case(f"{sheet}: {program}"):
                beyond_dialect = errors(program, "--dialect=" + dialect)
                if is_drawn:
                    same(errors(program, sheet), set())
                elif beyond_dialect:
                    assert errors(program, sheet)
                else:
                    same(errors(program, sheet), {"outside-sheet"})
SHEET_NAMES = re.findall(r'^ *\{"([\w-]+)",', (ROOT / "frontend/rules/Sheet.cpp").read_text(), re.M)
with case("sheets.md has all the sheets"):
    same(set(SHEETS), {"--sheet=" + name for name in SHEET_NAMES})

for what, written, in_spanish in rows_under(r"what \| written \| in `patito-es`", "babyduck.md"):
    for dialect in ["babyduck", "patito-es", "quack", "webby", "patito"]:
        program = "program p; " + quoted(written)[0]
        program = translated(program, dialect) if dialect == "patito-es" else program
        has_it = dialect == "babyduck" or (dialect == "patito-es" and in_spanish == "yes")
        with case(f"{dialect}: {what}"):
            same(not errors(program, "--dialect=" + dialect), has_it)

# The Spanish page's statements and declarations, each in a program that gives it what it needs.
PLACES = {"declarar": "programa p; %s inicio { } fin",
          "definir una función": "programa p; %s inicio { } fin",
          "comparar": "programa p; inicio { escribe(1 %s 2); } fin",
          "unir condiciones": "programa p; inicio { escribe(1 < 2 %s 2 < 3); } fin",
          "comentar": "programa p; %s\ninicio { } fin"}
STATEMENT = "programa p; vars a, b: entero; x: flotante; entero f(n: entero) { { %s } }; inicio { } fin"
for purpose, written in rows_under("para", "patito.md"):
    for form in quoted(written):
        if form.isalpha() and purpose != "unir condiciones":
            continue
        with case(f"patito.md: {form}"):
            same(errors(PLACES.get(purpose, STATEMENT) % form.replace("...", "")), set())


def missing(names, name):
    assert names
    return [each for each in names if each not in page(name).replace("\\|", "|")]


def listed(pattern, path):
    return re.findall(pattern, (ROOT / path).read_text(), re.M)


BUILTIN = r'^BUILTIN\(\w+, \w+, "(\w+)"'
EXTENSIONS = re.findall(r"\.\w+", " ".join(EXTENSIONS_BY_DIALECT.values()))
SETTINGS = listed(r'"(duckc\.\w+)": \{', "tools/web/vscode/package.json")
for what, names, name in [
        ("codes", duckc("explain").stdout.split(":\n")[1].split(), "diagnostics.md"),
        ("options", re.findall(r"--[a-zA-Z]+", duckc("--help").stdout), "command-line.md"),
        ("dialects", [f"`{each}`" for each in EXTENSIONS_BY_DIALECT], "command-line.md"),
        ("sheets", SHEET_NAMES, "command-line.md"),
        ("settings", SETTINGS, "editors.md"),
        ("settings", SETTINGS, "../tools/web/vscode/README.md"),
        ("extensions", ["*" + each for each in EXTENSIONS], "editors.md"),
        ("file types", [each[1:] + " = " for each in EXTENSIONS], "editors.md"),
        ("statistics", listed(BUILTIN, "runtime/statistics/builtins.def"), "introprog.md"),
        ("turtle", listed(BUILTIN, "runtime/turtle/builtins.def"), "memyself.md"),
        ("opcodes", listed(r'^(?:OPCODE|CONVERSION)\(\w+, "(.+?)"', "ir/Opcodes.def"), "quadruples.md")]:
    with case(f"{name} has all the {what}"):
        same(missing(names, name), [])

with case("the source files that the manual names exist"):
    manual = "".join(path.read_text() for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")])
    paths = re.findall(r"`((?:frontend|ir|codegen|runtime|tools|test)/[\w./-]*)`", manual)
    same([path for path in paths if not (ROOT / path).exists()], [])
