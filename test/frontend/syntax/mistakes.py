# RUN: %python %s
# Each known mistake gets one error, at its place. Its fix gives a program that compiles.
from duck import case, contains, diagnostics, same, save

FRAMES = {
    "bd": "program p;\nvar a, b: int = 1; x: float = 1.0;\nmain {\n  %s\n  print(a, b, x);\n}\nend\n",
    "quack": "program p;\nvar a, b: int = 1;\nmain {\n  %s\n  print(a, b);\n}\nend\n",
    "patito": "programa p;\nvars a, b: entero = 1;\ninicio {\n  %s\n  escribe(a, b);\n}\nfin\n",
    "itp": "programa p {\nentero a, b, v[3], m[2][2];\nprincipal funcion {} {\n"
           "  %s\n  imprimir(a, b, v[0]);\n}\n}\n",
    "mms": "Program p;\nvar int a, b;\nmain() {\n  %s\n  write(a, b);\n}\n",
}

# Where any guess could compile and mean something else.
NO_FIX = ""

# The rule; the language; a statement with the error «marked»; part of the message; the statement as fixed.
MISTAKES = [
    ("an assignment ends in a semicolon", "bd", "a = 1«»", "missing ';' after '1'", "a = 1;"),
    ("a missing semicolon goes before a comment", "itp", "a = 1«» // one", "missing ';'", "a = 1; // one"),
    ("a write ends in a semicolon", "mms", "write(1)«»", "missing ';'", "write(1);"),
    ("an if compares with ==",
     "bd", "if (a «=» 1) { b = 2; }", "to compare, write '=='", "if (a == 1) { b = 2; }"),
    ("a mientras compares with ==",
     "itp", "mientras (a «=» 1) { }", "to compare, write '=='", "mientras (a == 1) { }"),
    ("assignment is not :=", "bd", "a «:=» 1;", "not ':='", "a = 1;"),
    ("there is no elif",
     "bd", "if (a > 1) { } «elif» (a > 0) { }", "there is no 'elif'",
     "if (a > 1) { } else { if (a > 0) { } }"),
    ("there is no sino si",
     "itp", "si (a > 1) { } «sino si» (a > 0) { } sino { }", "there is no 'sino si'",
     "si (a > 1) { } sino { si (a > 0) { } sino { } }"),
    ("var is not a statement", "bd", "«var c: int;»", "cannot stand among statements", None),
    ("entero is not a statement", "itp", "«entero c;» c = 1;", "cannot stand among statements", None),
    ("a keyword is in lower case",
     "bd", "«While» (a < 1) do { }", "'While' is written 'while'", "while (a < 1) do { }"),
    ("a turtle command has a capital", "mms", "«line»(5);", "Line", "Line(5);"),
    ("BabyDuck has no mientras",
     "bd", "«mientras» (a < 1) { }", "is the Spanish keyword", "while (a < 1) { }"),
    ("IntroProg has no if", "itp", "«if» (a < 1) { }", "it writes 'si'", "si (a < 1) { }"),
    ("IntroProg has no print", "itp", "«print»(a);", "it writes 'imprimir'", "imprimir(a);"),
    ("MeMySelf has no print", "mms", "«print»(a);", "write", "write(a);"),
    ("MeMySelf has no &&",
     "mms", "if (a < 1 «&&» b < 1) then { }", "it writes '&'", "if (a < 1 & b < 1) then { }"),
    ("a misspelt keyword is recognised",
     "bd", "«whlie» (a < 1) do { }", "did you mean 'while'?", "while (a < 1) do { }"),
    ("a call starts with $", "itp", "a = «raiz»(4);", "write '$raiz'", "a = $raiz(4);"),
    ("quotes are straight", "bd", "print(«“hola”»);", "these quotes are curly", 'print("hola");'),
    ("a string has double quotes", "quack", "print(«'hola'»);", "between double quotes", 'print("hola");'),
    ("a string ends on its line", "bd", 'print(«"hola);»', "this string is never closed", 'print("hola");'),
    ("strings are not added",
     "quack", 'print("a = " «+» a);', "separate items with commas", 'print("a = " , a);'),
    ("one fix parts a whole sum of strings",
     "bd", 'print(«"a = "» + a + b + "!");', "'+' needs numbers", 'print("a = ", a + b, "!");'),
    ("a single quote closes with its like", "bd", "print(«'hola);»", "never closed", "print('hola');"),
    ("Patito has no while",
     "patito", "«while» (a < 1) haz { };", "is the English keyword", "mientras (a < 1) haz { };"),
    ("Patito has no do",
     "patito", "mientras (a < 1) «do» { };", "is the English keyword", "mientras (a < 1) haz { };"),
    ("Patito has no print", "patito", "«print»(a);", "is the English keyword", "escribe(a);"),
    ("Patito has no print, with a string", "patito", '«print»("a");', "English keyword", 'escribe("a");'),
    ("Patito has no else",
     "patito", "si (a < 1) { } «else» { };", "is the English keyword", "si (a < 1) { } sino { };"),
    ("Patito has no escribir", "patito", '«escribir»("a");', "it writes 'escribe'", 'escribe("a");'),
    ("Patito has no for", "patito", "«for» (a = 0; a < 1; a = a + 1) { };", "no 'for' statement", NO_FIX),
    ("Patito's keywords are suggested", "patito", "«mientars» (a < 1) haz { };", "'mientras'",
     "mientras (a < 1) haz { };"),
    ("Patito's keywords are not names", "patito", "«haz» = 1;", "'haz' is a keyword", None),
    ("Patito's strings are only printed", "patito", 'a = «"uno"»;', "can only be printed", None),
    ("BabyDuck has no escribe", "bd", "«escribe»(a);", "is the Spanish keyword", "print(a);"),
    ("decimals follow a point", "bd", "x = «3,14»;", "with a point, not a comma: 3.14", "x = 3.14;"),
    ("a chained comparison is split with and",
     "bd", "if (1 < a «<» 3) { }", "cannot be chained", "if (1 < a and a < 3) { }"),
    ("a chained comparison is split with &",
     "mms", "if (1 < a «<» 3) then { }", "joined by '&'", "if (1 < a & a < 3) then { }"),
    ("a keyword is not a name", "bd", "«while» = 1;", "is a keyword, so it cannot be a name", None),
    ("a name does not start with a digit", "bd", "a = «2b»;", "cannot start with a digit", None),
    ("there is no remainder operator", "bd", "a = a «%» 2;", "no '%' operator", None),
    ("there is no power operator", "itp", "a = a «^» 2;", "no '^' operator", None),
    ("there is no ++", "bd", "a«++»;", "no '++' operator", "a = a + 1;"),
    ("an element has no +=", "itp", "v[a] «+=» 2;", "no '+=' operator", "v[a] = v[a] + 2;"),
    ("the fix of *= brackets a sum", "bd", "a «*=» b + 1;", "no '*=' operator", "a = a * (b + 1);"),
    ("there is no negation", "bd", "if («!»(a < 1)) { }", "no '!' operator", None),
    ("QuackScript has no # comment", "quack", "«#» note", "a comment starts with '//'", "// note"),
    ("MeMySelf has no // comment", "mms", "«//» note", "a comment starts with '%%'", "%% note"),
    ("a stray character is named", "bd", "a = 1 «@» 2;", "the character '@'", None),
    ("a block comment is closed", "bd", "«/*» note", "this comment is never closed", None),
    ("an assignment needs a value", "bd", "a =«» ;", "a value", None),
    ("a parenthesis is closed", "bd", "a = (1 + 2«»;", "missing ')'", "a = (1 + 2);"),
    ("an if needs its then", "mms", "if (a < 1)«» { }", "missing 'then'", "if (a < 1) then { }"),
    ("assignment is not <-", "bd", "a «<-» 3;", "not '<-'", "a = 3;"),
    ("thousands have no commas", "bd", "a = «1,000,000»;", "with no commas", "a = 1000000;"),
    ("the fix of += leaves a product bare", "bd", "a «+=» b * 2;", "no '+=' operator", "a = a + b * 2;"),
    ("the step of a for has no +=",
     "bd", "for (a = 0; a < 9; a «+=» 2) { }", "no '+=' operator", "for (a = 0; a < 9; a = a + 2) { }"),
    ("the step of a por is an assignment", "itp", "por (a = 0; a < 3; a«» + 1) { }", "missing '='", NO_FIX),
    ("there is no downto", "mms", "from a = 9 «downto» 1 do { }", "'to'", NO_FIX),
    ("a chain after || is not split", "itp", "si (b || 1 < a «<» 3) { }", "cannot be chained", NO_FIX),
    ("a statement takes no $", "itp", "«$»imprimir(a);", "takes no '$'", "imprimir(a);"),
    ("a char holds one character", "itp", "a = «'ab'»;", "exactly one character", NO_FIX),
    ("nulo is not a value", "itp", "a = «nulo»;", "expected a value", NO_FIX),
    ("a char has single quotes",
     "mms", 'if (a == «"s"») then { }', "single quotes", "if (a == 's') then { }"),
    ("one % starts no comment", "mms", "«%» note", "a comment starts with '%%'", "%% note"),
    ("read takes only variables", "mms", "read(a «+» 1);", "expected", None),

    ("the body of an if has braces",
     "bd", "if (a > 1) «print(a);»", "between '{' and '}'", "if (a > 1) { print(a); }"),
    ("the body of an else has braces",
     "bd", "if (a > 1) { } else «a = 2;»", "between '{' and '}'", "if (a > 1) { } else { a = 2; }"),
    ("a semicolon is not a body", "itp", "mientras (a < 3)«;»", "between '{' and '}'", NO_FIX),
    ("the condition of an if has parentheses",
     "bd", "«if» a > 1 { }", "followed by parentheses", "if (a > 1) { }"),
    ("the condition of a while has parentheses",
     "mms", "«while» a > 1 do { }", "followed by parentheses", "while (a > 1) do { }"),
    ("a call has parentheses", "itp", "a = $«leer»;", "followed by parentheses", "a = $leer();"),
    ("one pair holds the whole condition",
     "bd", "if «(a > 1) and (b > 1)» { }", "the whole condition", "if ((a > 1) and (b > 1)) { }"),
    ("from has no parentheses",
     "mms", "from «(a = 1 to 3)» do { }", "takes no parentheses", "from a = 1 to 3 do { }"),
    ("a list has square brackets", "itp", "v = «{1, 2, 3}»;", "between '[' and ']'", "v = [1, 2, 3];"),
    ("an index has square brackets", "itp", "a = v«(0)»;", "between '[' and ']'", "a = v[0];"),
    ("each index has its own brackets", "itp", "a = m[0«,» 1];", "its own brackets", "a = m[0][1];"),

    ("semicolons separate the parts of a por",
     "itp", "por (a = 0«,» a < 3, a = a + 1) { }", "separated by ';'", "por (a = 0; a < 3; a = a + 1) { }"),
    ("else takes no condition", "bd", "if (a > 1) { } else «(a < 1)» { }", "takes no condition", None),
    ("sino is one word", "itp", "si (a > 1) { } «si no» { }", "'sino'", "si (a > 1) { } sino { }"),
    ("there is no break", "bd", "while (a < 1) { «break»; }", "no 'break' statement", None),
    ("there is no hacer", "itp", "«hacer» { a = 1; } mientras (a < 1);", "no 'hacer' statement", None),
    ("there are no string variables", "itp", "«cadena» s;", "no variable can hold a string", None),
    ("functions do not nest", "bd", "«void» f() { print(1); } f();", "a function goes before 'main'", None),
    ("main is not called", "mms", "«main»();", "'main' cannot be called", None),
]


def columns(item):
    return item["range"]["start"]["column"] - 3, item["range"]["end"]["column"] - 3


def check(language, marked, message, fixed):
    statement = marked.replace("«", "").replace("»", "")
    found = diagnostics(save("p." + language, FRAMES[language] % statement), "--lang=en", "-w")
    same(found[1:], [])
    contains(found[0]["message"] if found else "", message)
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


for rule, *mistake in MISTAKES:
    with case(rule):
        check(*mistake)
