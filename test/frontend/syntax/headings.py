# RUN: %python %s
# A mistake in the frame of a program gets its own message, and hides no error in the statements.
from duck import case, contains, diagnostics, same, save

CASES = [
    ("BabyDuck's main has no parentheses",
     "bd", "program p; main() { @ } end", "'main' takes no parentheses"),
    ("main has no type", "bd", "program p; void main { @ } end", "nothing is written before 'main'"),
    ("main has no variables",
     "bd", "program p; main var a: int; { a = 1; @ } end", "no variables of its own"),
    ("globals come before functions",
     "bd", "program p; void f() { } var a: int; main { a = 1; @ }", "before the first function"),
    ("functions come before main",
     "bd", "program p; main { f(); @ } void f() { print(1); } end", "goes before 'main'"),
    ("a function's statements have braces",
     "bd", "program p; void f() [ print(1); ]; main { @ }", "between '{' and '}'"),
    ("there are no string variables",
     "quack", "program p; var s: string; main { @ }", "no variable can hold a string"),
    ("MeMySelf's main has parentheses", "mms", "Program p; main { @ }",
     "'main' must be followed by parentheses"),
    ("a returned value has parentheses",
     "mms", "Program p; module int f(int n); { return n + 1; } main() { @ }", "followed by parentheses"),
    ("principal has no parentheses",
     "itp", "programa p { principal funcion() {} { @ } }", "takes no parentheses"),
    ("principal needs braces for its variables",
     "itp", "programa p { principal funcion { imprimir(1); @ } }", "two pairs of braces"),
    ("principal keeps variables and statements apart",
     "itp", "programa p { principal funcion { entero i; i = 1; @ } }", "two pairs of braces"),
    ("a function needs braces for its variables",
     "itp", "programa p { funcion entero f() { regresar 1; } principal funcion {} { @ } }", "two pairs"),
    ("a misspelt type is recognised",
     "itp", "programa p { principal funcion { entreo i; } { @ } }", "did you mean 'entero'?"),
    ("the first braces hold no statement",
     "itp", "programa p { principal funcion { entero i; i = 1; } { @ } }", "only declarations"),
    ("a function with parameters needs both pairs",
     "itp", "programa p { funcion entero f(entero n) { regresar n; } principal funcion {} { @ } }",
     "two pairs of braces"),
    ("regresar needs a value",
     "itp", "programa p { funcion vacio f() {} { regresar; } principal funcion {} { @ } }", "a value"),
    ("principal is not an ordinary function",
     "itp", "programa p { funcion vacio principal() {} { @ } }", "'principal funcion'"),
    ("a brace follows the name of a programa",
     "itp", "programa p; principal funcion {} { @ }", "expected '{'"),
]


def messages(language, text):
    return [each["message"] for each in diagnostics(save("p." + language, text), "--lang=en", "-w")]


for rule, language, text, wanted in CASES:
    with case(rule):
        found = messages(language, text.replace("@", "zz = 1;"))
        contains(found, "the variable 'zz' is not declared")
        contains("".join(found), wanted)
        assert len(found) == 2, f"found {found}, wanted two errors"

same(len(messages("bd", "x")), 1)
same(messages("bd", "program p; var end, do: int; main { do = 1; }"),
     [f"'{word}' is a keyword, so it cannot be a name" for word in ("end", "do")])
same(messages("bd", "programa p { principal funcion {} { imprimir(1); } }"),
     ["this program is written in introprog; give the file the extension .itp, or add --dialect=introprog"])
same(messages("bd", "program p; var a: int; main { zz = 1;\na =\n} end")[0],
     "the variable 'zz' is not declared")

# Every line that is indented under the heading goes inside the braces.
body = "program p; main {\n  if (1 > 0)\n    print(1);\n    print(2);\n  else\n    print(3);\n  print(4);\n}"
same([[edit["range"]["start"]["line"] for edit in each["fixes"][0]["edits"]]
      for each in diagnostics(save("p.bd", body))], [[2, 4], [5, 6]])

# QuackScript's division is exact, so the usual formula for a remainder would give zero.
assert "loop" in diagnostics(save("p.quack", "program p; main { print(7 % 2); }"))[0]["notes"][0]["message"]
