# RUN: %python %s
# A large file takes its own way through the parser. Padding a program must change nothing.
from duck import case, diagnostics, duckc, same, save
from generator.dialects import DIALECTS
from generator.program import generate

PADDING = "\n" * 60000
PROGRAMS = {dialect.name + dialect.extension: generate(dialect, 1, 30).source
            for dialect in DIALECTS.values()}
PROGRAMS["accents.itp"] = ("\ufeff\ufeffprograma año {\u00a0char funciónñ; función vacío sí() {} { }"
                           "principal función {} { funciónñ = 'ñ'; imprimir(\"¿日?\", funciónñ); /* « */ } }")

for name, text in PROGRAMS.items():
    with case(name):
        same(duckc("-w", "--emit=quads", save(name, text + PADDING)).stdout,
             duckc("-w", "--emit=quads", save(name, text)).stdout)
    with case(name + ", with a syntax error"):
        wrong = text.replace("= ", "= * ", 3)
        found = diagnostics(save(name, wrong))
        same(diagnostics(save(name, wrong + PADDING)), found)
        same(found[0]["code"], "syntax")

# Each opening would be followed to the end of the text, if the lexer had to come back from there.
for opening in ("/* ", "« ", '"\\'):
    with case(f"a million times {opening}"):
        same(diagnostics(save("p.bd", "program p; main { a = " + opening * 1000000))[0]["code"], "syntax")
