# RUN: %python %s
# The guesses about logic speak of what cannot be meant, and keep quiet about its correct neighbours.
import re

from duck import case, run, same, save

PROGRAM = """programa p {{
  entero g, v[5];
  funcion vacio baja() {{}} {{ g = g - 1; }}
  funcion entero f(entero n) {{}} {{ {0} }}
  principal funcion {{ entero i, j, a, b; flotante x, media; char c; }} {{
    a = $leer(); b = $leer(); c = $leer(); x = $leer(); g = $leer(); v = [1, 2, 3, 4, 5];
    {1}
  }}
}}"""
GUESSES = r"\[(no-effect|endless-recursion|suspicious-[a-z]+|float-equality)\]"

STATEMENTS = {
    "no-effect": ["a == 5;", "a <- b + 1;", "a + 1;", "$raiz(x);", "a = a;", "v[a] = v[a];", "a = b; b = a;"],
    "suspicious-loop": [
        "mientras (a < b) { imprimir(a); }", "mientras (a > 0) { $baja(); }",
        "por (i = 9; i < 0; i = i - 1) { }", "i = 0; j = 5; mientras (i > j) { i = i + 1; }",
        "por (i = 0; i < a; i = i - 1) { }", "mientras (a > 0) { a = a + 2; }",
        "por (i = 0; i <= 5; i = i + 1) { v[i] = 0; }", "por (i = 0; i < 5; i = i + 1) { a = v[i + 1]; }",
        "por (i = 5; i > 0; i = i - 1) { a = v[i]; }",
        "por (i = 0; i < 5; i = i + 1) { a = 0; a = a + v[i]; }",
        "a = 0; por (i = 1; i < 5; i = i + 1) { a = a * i; }"],
    "suspicious-condition": [
        "si (c == 'a' || 'A') { }", "si (a < 0 && a > 9) { }", "si (a != 1 || a != 2) { }",
        "si (a > b && a > b) { }", "si (a == a) { }", "si (a > 5) { } sino { si (a > 8) { } }",
        "si (a < b) { } sino { si (a < b) { } }"],
    "suspicious-formula": ["media = x + a + b / 3;", "media = a + b / 2.0;", "i = a / b * 100;"],
    "float-equality": ["si (x + 0.1 == 0.3) { }", "mientras (x != 0) { x = x - 0.1; }"],
    None: [
        "$leer();", "$f(a);", "v[a] = v[b];", "a = v[a]; v[a] = a;", "i = a; a = b; b = i;",
        "j = 1; por (i = 1; i < j; i = i + 1) { }",
        "mientras (verdadero) { }", "mientras (g > 0) { $baja(); }", "mientras ($leer() != a) { }",
        "mientras (v[0] < 9) { v[a] = 9; }", "mientras (a < b) { a = a - 1; b = b - 2; }",
        "i = 9; si (a > 0) { i = 0; } mientras (i < 5) { i = i + 1; }",
        "j = 0; por (i = 0; i < 3; i = i + 1) { mientras (j > 0) { j = j - 1; } j = 4; }",
        "g = 0; $baja(); mientras (g < 0) { g = g + 1; }",
        "mientras (a > 0) { si (a == 3) { a = a + 1; } sino { a = a - 2; } }",
        "por (i = 0; i <= 5; i = i + 1) { si (i < 5) { v[i] = 0; } }",
        "por (i = 1; i <= 5; i = i + 1) { v[i - 1] = 0; }",
        "i = -1; mientras (i < 4) { i = i + 1; v[i] = 0; }",
        "por (i = 0; i < 5; i = i + 1) { a = 0; a = a + v[i]; imprimir(a); }",
        "si (a > 0 && a < 9) { }", "si (x > 1 && x < 2) { }", "si (a < 0 || b > 0 && a > 9) { }",
        "si ($leer() == 1 && $leer() == 2) { }", "si (x != x) { }", "si (a > 8) { } sino { si (a > 5) { } }",
        "si (g > 0) { } sino { $baja(); si (g > 0) { } }", "x = x + a + b / 3;", "i = a / 100 * 100;",
        "si ($modulo(a, 2) == 0) { }", "si (x * 0.5 == 2) { }", "x = x * 0.1; si (x != 0) { x = 1 / x; }"],
}
BODIES = {
    "endless-recursion": ["regresar n * $f(n - 1);", "si (n == 0) { regresar 1; } regresar $f(n);",
                          "si (n > 0) { regresar $f(n - 1); } sino { regresar $f(n + 1); }"],
    None: ["si (n == 0) { regresar 1; } regresar $f(n - 1);", "si (g > 0) { g = g - 1; $f(n); } regresar 1;",
           "si (n > 0) { n = n - 1; $f(n); } regresar 1;", "si ($leer() < n) { $f(n); } regresar 1;",
           "mientras (n > 0) { si ($leer() > 0) { regresar 1; } } regresar 0;"],
}

for table, fill in ((STATEMENTS, lambda text: ("regresar n;", text)), (BODIES, lambda text: (text, ""))):
    for code, texts in table.items():
        for text in texts:
            with case(text):
                done = run("duckc", "check", save("p.itp", PROGRAM.format(*fill(text))))
                same((done.returncode, re.findall(GUESSES, done.stderr)), (0, [code] if code else []))

# They are guesses, so what passed -Werror before them still does.
done = run("duckc", "check", "-Werror", save("p.bd", "program p; var a: int = 1; main { a = a; }"))
same((done.returncode, re.findall(GUESSES, done.stderr)), (0, ["no-effect"]))
