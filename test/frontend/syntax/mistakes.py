# RUN: %python %s
# Each known mistake gets one error, at its place. Its fix gives a program that compiles.
from duck import diagnostics, same, save

FRAMES = {
    "bd": "program p;\nvar a, b: int = 1; x: float = 1.0;\nmain {\n  %s\n  print(a, b, x);\n}\nend\n",
    "itp": "programa p {\nentero a, b, v[3], m[2][2];\nprincipal funcion {} {\n"
           "  %s\n  imprimir(a, b, v[0]);\n}\n}\n",
    "mms": "Program p;\nvar int a, b;\nmain() {\n  %s\n  write(a, b);\n}\n",
}

# Where any guess could compile and mean something else.
NO_FIX = ""

# The language; a statement with the error «marked»; part of the message; the statement as fixed.
MISTAKES = [
    ("bd", "a = 1«»", "missing ';' after '1'", "a = 1;"),
    ("itp", "a = 1«» // one", "missing ';'", "a = 1; // one"),
    ("mms", "write(1)«»", "missing ';'", "write(1);"),
    ("bd", "if (a «=» 1) { b = 2; }", "to compare, write '=='", "if (a == 1) { b = 2; }"),
    ("itp", "mientras (a «=» 1) { }", "to compare, write '=='", "mientras (a == 1) { }"),
    ("bd", "a «:=» 1;", "not ':='", "a = 1;"),
    ("bd", "if (a > 1) { } «elif» (a > 0) { }", "there is no 'elif'",
     "if (a > 1) { } else { if (a > 0) { } }"),
    ("itp", "si (a > 1) { } «sino si» (a > 0) { } sino { }", "there is no 'sino si'",
     "si (a > 1) { } sino { si (a > 0) { } sino { } }"),
    ("bd", "«var c: int;»", "cannot stand among statements", None),
    ("itp", "«entero c;» c = 1;", "cannot stand among statements", None),
    ("bd", "«While» (a < 1) do { }", "'While' is written 'while'", "while (a < 1) do { }"),
    ("mms", "«line»(5);", "Line", "Line(5);"),
    ("bd", "«mientras» (a < 1) { }", "it writes 'while'", "while (a < 1) { }"),
    ("itp", "«if» (a < 1) { }", "it writes 'si'", "si (a < 1) { }"),
    ("itp", "«print»(a);", "it writes 'imprimir'", "imprimir(a);"),
    ("mms", "«print»(a);", "write", "write(a);"),
    ("mms", "if (a < 1 «&&» b < 1) then { }", "it writes '&'", "if (a < 1 & b < 1) then { }"),
    ("bd", "«whlie» (a < 1) do { }", "did you mean 'while'?", "while (a < 1) do { }"),
    ("itp", "a = «raiz»(4);", "write '$raiz'", "a = $raiz(4);"),
    ("bd", "print(«“hola”»);", "these quotes are curly", 'print("hola");'),
    ("bd", "print(«'hola'»);", "between double quotes", 'print("hola");'),
    ("bd", 'print(«"hola);»', "this string is never closed", 'print("hola");'),
    ("bd", 'print("a = " «+» a);', "separate items with commas", 'print("a = " , a);'),
    ("bd", "x = «3,14»;", "with a point, not a comma: 3.14", "x = 3.14;"),
    ("bd", "if (1 < a «<» 3) { }", "cannot be chained", "if (1 < a and a < 3) { }"),
    ("mms", "if (1 < a «<» 3) then { }", "joined by '&'", "if (1 < a & a < 3) then { }"),
    ("bd", "«while» = 1;", "is a keyword, so it cannot be a name", None),
    ("bd", "a = «2b»;", "cannot start with a digit", None),
    ("bd", "a = a «%» 2;", "no '%' operator", None),
    ("itp", "a = a «^» 2;", "no '^' operator", None),
    ("bd", "a«++»;", "no '++' operator", "a = a + 1;"),
    ("itp", "v[a] «+=» 2;", "no '+=' operator", "v[a] = v[a] + 2;"),
    ("bd", "a «*=» b + 1;", "no '*=' operator", "a = a * (b + 1);"),
    ("bd", "if («!»(a < 1)) { }", "no '!' operator", None),
    ("bd", "«#» note", "a comment starts with '//'", "// note"),
    ("mms", "«//» note", "a comment starts with '%%'", "%% note"),
    ("bd", "a = 1 «@» 2;", "the character '@'", None),
    ("bd", "«/*» note", "this comment is never closed", None),
    ("bd", "a =«» ;", "a value", None),
    ("bd", "a = (1 + 2«»;", "missing ')'", "a = (1 + 2);"),
    ("mms", "if (a < 1)«» { }", "missing 'then'", "if (a < 1) then { }"),
    ("bd", "a «<-» 3;", "not '<-'", "a = 3;"),
    ("bd", "a = «1,000,000»;", "with no commas", "a = 1000000;"),
    ("bd", "a «+=» b * 2;", "no '+=' operator", "a = a + b * 2;"),
    ("bd", "for (a = 0; a < 9; a «+=» 2) { }", "no '+=' operator", "for (a = 0; a < 9; a = a + 2) { }"),
    ("itp", "por (a = 0; a < 3; a«» + 1) { }", "missing '='", NO_FIX),
    ("mms", "from a = 9 «downto» 1 do { }", "'to'", NO_FIX),
    ("itp", "si (b || 1 < a «<» 3) { }", "cannot be chained", NO_FIX),
    ("itp", "«$»imprimir(a);", "takes no '$'", "imprimir(a);"),
    ("itp", "a = «'ab'»;", "exactly one character", NO_FIX),
    ("itp", "a = «nulo»;", "expected a value", NO_FIX),
    ("mms", 'if (a == «"s"») then { }', "single quotes", "if (a == 's') then { }"),
    ("mms", "«%» note", "a comment starts with '%%'", "%% note"),
    ("mms", "read(a «+» 1);", "expected", None),

    ("bd", "if (a > 1) «print(a);»", "between '{' and '}'", "if (a > 1) { print(a); }"),
    ("bd", "if (a > 1) { } else «a = 2;»", "between '{' and '}'", "if (a > 1) { } else { a = 2; }"),
    ("itp", "mientras (a < 3)«;»", "between '{' and '}'", NO_FIX),
    ("bd", "«if» a > 1 { }", "followed by parentheses", "if (a > 1) { }"),
    ("mms", "«while» a > 1 do { }", "followed by parentheses", "while (a > 1) do { }"),
    ("itp", "a = $«leer»;", "followed by parentheses", "a = $leer();"),
    ("bd", "if «(a > 1) and (b > 1)» { }", "the whole condition", "if ((a > 1) and (b > 1)) { }"),
    ("mms", "from «(a = 1 to 3)» do { }", "takes no parentheses", "from a = 1 to 3 do { }"),
    ("itp", "v = «{1, 2, 3}»;", "between '[' and ']'", "v = [1, 2, 3];"),
    ("itp", "a = v«(0)»;", "between '[' and ']'", "a = v[0];"),
    ("itp", "a = m[0«,» 1];", "its own brackets", "a = m[0][1];"),

    ("itp", "por (a = 0«,» a < 3, a = a + 1) { }", "separated by ';'", "por (a = 0; a < 3; a = a + 1) { }"),
    ("bd", "if (a > 1) { } else «(a < 1)» { }", "takes no condition", None),
    ("itp", "si (a > 1) { } «si no» { }", "'sino'", "si (a > 1) { } sino { }"),
    ("bd", "while (a < 1) { «break»; }", "no 'break' statement", None),
    ("itp", "«hacer» { a = 1; } mientras (a < 1);", "no 'hacer' statement", None),
    ("itp", "«cadena» s;", "no variable can hold a string", None),
    ("bd", "«void» f() { print(1); } f();", "a function goes before 'main'", None),
    ("mms", "«main»();", "'main' cannot be called", None),
]


def columns(item):
    return item["range"]["start"]["column"] - 3, item["range"]["end"]["column"] - 3


for language, marked, message, fixed in MISTAKES:
    statement = marked.replace("«", "").replace("»", "")
    found = diagnostics(save("p." + language, FRAMES[language] % statement), "--lang=en", "-w")
    assert len(found) == 1 and message in found[0]["message"], (marked, found)
    begin, end = columns(found[0])
    same(found[0]["range"]["start"]["line"], 4)
    same(f"{statement[:begin]}«{statement[begin:end]}»{statement[end:]}", marked)
    if fixed == NO_FIX:
        same(found[0]["fixes"], [])
    if fixed:
        for edit in reversed(found[0]["fixes"][0]["edits"]):
            begin, end = columns(edit)
            statement = statement[:begin] + edit["text"] + statement[end:]
        same(statement, fixed)
        same(diagnostics(save("p." + language, FRAMES[language] % statement), "-w"), [])
