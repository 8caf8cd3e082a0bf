# RUN: %python %s
# The course's forms: which dialects have each, what they take away (nothing), and what is detected.
from duck import case, contains, diagnostics, duckc, everywhere, same, save

# Each prints 1.
FORMS = {
    "a # comment": "program p; # it's\nmain { print(1); } # end",
    "single quotes": "program p; main { print('1'); }",
    "<>": "program p; main { if (1 <> 2) { print(1); } else { }; }",
    "a colon after the parameters": "program p; void f(): [ { print(1); } ]; main { f(); }",
    "two pairs of braces": "program p; void f() { { print(1); } }; main { f(); }",
    "one pair round all": "program p; void f() { var a: int; a = 1; print(a); }; main { f(); }",
    "no main": "program p; { print(1); }",
    "vars": "program p; vars a: int; main { a = 1; print(a); }",
    "a string variable": 'program p; var s: string = "1"; main { print(s); }',
    "strings compared": 'program p; main { if ("a" == "a") { print(1); } else { }; }',
}
for form, text in FORMS.items():
    with case(f"BabyDuck has {form}"):
        same(duckc("run", "--vm", save("p.bd", text)).stdout, "1\n")
    for extension in ("quack", "web", "patito"):
        with case(f"a .{extension} file does not have {form}"):
            same(diagnostics(save("p." + extension, text))[0]["code"], "syntax")

NAMES = """program vars; vars vars: int; string: string;
string string(vars: string): { vars string: string; string = vars; return string; }
main { vars = 2; string = string('a'); print(string, vars + vars); }"""
with case("string and vars are names too"):
    same(everywhere(save("p.bd", NAMES)).stdout, "a4\n")

with case("English keywords are names in Patito, and brackets only group"):
    same(everywhere(save("p.txt", """programa program; vars int, for, const, string, end: entero;
        entero if(do: entero) { [ [ retorna do; ] ] }
        inicio int = 1; for = 2; [ const = 3; string = 4; ]; end = if(int + for + const + string);
        escribe(end); fin""")).stdout, "10\n")

# The rule; the file; all its errors, each as part of its message.
for rule, name, text, wanted in [
    ("main stays after a function", "p.bd", "program p; void f() { } { f(); } end", ["missing 'main'"]),
    ("Patito keeps inicio", "p.patito", "programa p; { escribe(1); } fin", ["missing 'inicio'"]),
    ("BabyDuck's main keeps its braces", "p.bd", "program p; main print(1); end", ["between '{' and '}'"]),
    ("a function's brace is still missed",
     "p.bd", "program p; void f() { var a: int; { a = 1; }; main { f(); }", ["never closed"]),
    ("BabyDuck has no grouping", "p.bd", "program p; main { [ print(1); } end", ["'[' does not belong"]),
    ("no other body is taken for main",
     "p.bd", "program p; int f(n: ==) end [ var x: int; { return 1; } ]; main { }", ["a type"]),
    ("Patito has no string", "p.patito", "programa p; vars s: string; inicio fin", ["no variable can hold"]),
    ("inicio has no variables",
     "p.patito", "programa p; inicio vars a: entero; { } fin", ["'inicio' has no"]),
    ("fin ends a main without braces", "p.patito", "programa p; inicio escribe(1);", ["missing 'fin'"]),
    (".itp is IntroProg's", "p.itp", "programa p;\nentero a;\nprincipal funcion {} { a = 1; }\n}", ["'{'"]),
    ("Patito saved as .itp", "p.itp", "programa p; vars a: entero; inicio { a = 1; } fin", ["in patito-es"]),
    ("IntroProg saved as .patito", "p.patito", "programa p { principal funcion {} { imprimir(1); } }",
     ["in introprog"]),
    ("a heading without its semicolon",
     "p.txt", "programa p\nvars a: entero;\ninicio { a = 1; } fin", ["missing ';' after 'p'"]),
    ("Patito++ with a function", "p.txt", "programa p; funcion void f() { } principal() { }", ["Patito++"]),
    ("Patito++ with only its main", "p.patito", "Programa p; principal() { escribe(1); }", ["Patito++"]),
    ("Patito with one wrong word", "p.patito", "programa p; principal { } fin", ["it writes 'inicio'"]),
]:
    with case(rule):
        found = [each["message"] for each in diagnostics(save(name, text), "--lang=en", "-w")]
        same(len(found), len(wanted))
        for message, part in zip(found, wanted):
            contains(message, part)

for name in ("p.patito", "p.bd", "p.txt", "p"):
    with case(f"the heading makes {name} Spanish"):
        [error] = diagnostics(save(name, "# uno\nprograma p; vars a: entero; inicio a = 0.5; fin"))
        contains(error["message"], "es de tipo entero y no puede guardar un valor de tipo flotante")

HALVES = "program p; main { print(7 / 2); }"
for name, text in [("p.bd", HALVES), ("p.web", HALVES), ("p.patito", HALVES),
                   ("p", "programa p; inicio escribe(7 / 2); fin")]:
    with case(f"division in {name}"):
        same(everywhere(save(name, text), "--division=exact").stdout, "3.5\n")
        same(everywhere(name, "--division=truncate").stdout, "3\n")
