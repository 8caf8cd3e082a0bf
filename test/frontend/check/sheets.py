# RUN: %python %s
# Where [outside-sheet] offers fixes, they bring the program onto the sheet and keep its output.
from duck import case, diagnostics, duckc, same, save, with_fix

for sheet, text, count in [
    ("littleduck-2020", "program p; vars a: int; main { a = 1; if (a != 2) { print(a); } } end;", 6),
    ("littleduck-2024", "program p; var a: int; var b: int; { a = 1; b = a; print(b <> 2); }", 4),
    ("babyduck-2025", """program p; void f(n: int): var a: int; { a = n; print(a); }
        void g() { var b: int; b = 2; while (b > 1) { b = b - 1; } f(b); }; main { g(); } end""", 6),
    ("patito-2025", """programa p; var a: entero; entero f() [ { regresa 1; } ];
        inicio [ a = f(); ]; mientras (a == 1) { escribe(-a); a = 2; }; fin""", 5),
    ("littleduck-2026", """program p; void f(s: string) { { print(s); } };
        main { do { f('a'); } while (1 >= 2); } end""", 1),
]:
    with case(sheet):
        output = duckc("run", "--vm", save("p.txt", text)).stdout
        for left in range(count, 0, -1):
            errors = diagnostics(save("p.txt", text), "--sheet=" + sheet)
            same([each["code"] for each in errors], ["outside-sheet"] * left)
            text = with_fix(text, errors[-1]["fixes"][0])
        same(duckc("run", "--vm", "--sheet=" + sheet, save("p.txt", text)).stdout, output)
