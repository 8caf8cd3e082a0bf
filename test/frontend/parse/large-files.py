# RUN: %python %s
# A large file takes its own way through the parser. Padding a program must change nothing.
from duck import case, diagnostics, duckc, same, save
from generator.case import Case
from generator.dialects import DIALECTS
from generator.program import generate

PADDING = "\n" * 60000
PROGRAMS = {dialect.name + dialect.extension: generate(dialect, 1, 30) for dialect in DIALECTS.values()}
PROGRAMS["accents.itp"] = Case(
    "\ufeff\ufeffprograma año {\u00a0char funciónñ; función vacío sí() {} { }"
    "principal función {} { funciónñ = 'ñ'; imprimir(\"¿日?\", funciónñ); /* « */ } }", "")

for name, program in PROGRAMS.items():
    text, options = program.source, program.options
    with case(name):
        same(duckc("-w", "--emit=quads", save(name, text + PADDING), *options).stdout,
             duckc("-w", "--emit=quads", save(name, text), *options).stdout)
    with case(name + ", with a syntax error"):
        wrong = text.replace("= ", "= * ", 3)
        found = diagnostics(save(name, wrong), *options)
        same(diagnostics(save(name, wrong + PADDING), *options), found)
        same(found[0]["code"], "syntax")

# Each opening would be followed to the end of the text, if the lexer had to come back from there.
for opening in ("/* ", "« ", '"\\'):
    with case(f"a million times {opening}"):
        same(diagnostics(save("p.bd", "program p; main { a = " + opening * 1000000))[0]["code"], "syntax")
