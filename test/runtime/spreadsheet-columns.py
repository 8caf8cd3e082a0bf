# RUN: %python %s
# A column that a spreadsheet saved is read, and nothing else passes for a number in silence.
from duck import case, contains, everywhere, introprog, same, save

SUMS = [
    introprog("por (i = 0; i < 3; i = i + 1) { v[i] = $leer(); } imprimir($suma(v));",
              "flotante v[3]; entero i;"),
    save("p.mms", "Program p; var float a, c; int b; main() { read(a, b, c); write(a + b + c); }"),
]
for program in SUMS:
    for kind, column in [("blank rows", '\n7.5\r\n \r\n""\r\n;;\r\n8\r\n\r\n9\r\n'),
                         ("quotes and separators", '"7.5",,\n" 8 ";\n9 ;\t\n'),
                         ("an empty second column in quotes", '"7.5";""\n"";""\n"18";""\n"\u22121";""\n'),
                         ("a blank row of two columns", "7.5;\n;\n8;\n;\n9;\n")]:
        with case(f"{program} reads {kind}"):
            done = everywhere(program, typed=column)
            same((done.stdout, done.stderr), ("24.5\n", ""))
    for last, said in [("9,5", "'9,5', on line 4"), ('"9,5";', "'9,5', on line 4"),
                       ('"-"', "line 4"), ("-;", "line 4"), ('"9', "line 4"),
                       ("9;5", "one value on each line"), ('"9","5"', "one value on each line"),
                       ("\x1a", "after its line 3"), ("\x1a\r\n", "after its line 3")]:
        with case(f"{program} refuses {last!r}"):
            done = everywhere(program, "--lang=en", typed="7.5\r\n\r\n8\r\n" + last)
            same((done.returncode, done.stdout), (3, ""))
            contains(done.stderr, said)

FUNCTIONS = "entero n; flotante v[2]; char c; funcion entero f(entero k) {} { regresar k; }"
for statements, typed, printed, warnings in [
    ("n = $leer(); imprimir(n);", "-", "45", 1),
    ("v = [$leer(), $leer()]; imprimir($suma(v));", "x\n-", "165.0", 1),
    ("imprimir($f($leer()));", "x", "120", 1),
    ("n = 1; n = n + $leer(); imprimir(n);", "-", "46", 1),
    ("n = $leer() + 1; imprimir(n);", "a", "98", 0),
    ("n = $leer(); imprimir(n);", "'x'", "120", 0),
    ("c = $leer(); imprimir(c);", ";", ";", 0),
    ("imprimir($leer() == 's');", "s", "verdadero", 0),
    ("n = $leer(); c = $leer(); imprimir(c + n);", "1\n\x1a\n1\n", "27", 0),
]:
    with case(f"{statements} on {typed!r} gives {warnings} warnings"):
        done = everywhere(introprog(statements, FUNCTIONS), typed=typed)
        same((done.returncode, done.stdout, done.stderr.count("[character-as-number]")),
             (0, printed + "\n", warnings))
