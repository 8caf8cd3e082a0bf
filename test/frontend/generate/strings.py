# RUN: %python %s
# String values, in both back ends and in everything that shows a running program.
from pathlib import Path

from duck import case, contains, diagnostics, duckc, everywhere, run, same, save

save("p.bd", """program p;
var last: string;
string pick(n: int, word: string) { if (n > 0) { return pick(n - 1, word); } return word; }
main {
  last = pick(3, "año <b>");
  print(last, last == 'año <b>', last != "año", pick(0, "") == "");
}""")

with case("a string is passed, returned and compared by its text"):
    same(everywhere("p.bd").stdout, "año <b>truetruetrue\n")

with case("equal texts are equal in a program that is compiled in parts"):
    functions = "".join(f'string f{n}(k: int) {{ if (k > {n}) {{ return "big"; }} return "small"; }}\n'
                        for n in range(3000))
    save("large.bd", f'program p;\n{functions}main {{ print(f0(1) == f2999(3000), f1(1) == "big"); }}')
    same(everywhere("large.bd").stdout, "truefalse\n")

with case("only a program that needs strings is written as version 2"):
    contains(duckc("--emit=quads", "p.bd").stdout, "duckc-quads 2\n")
    save("old.bd", """program p; main { print('a', "a" == "b"); }""")
    contains(duckc("--emit=quads", "old.bd").stdout, "duckc-quads 1\n")

with case("strings have addresses after all others"):
    contains(duckc("--emit=symbols", "p.bd").stdout, "22000    string  last")

with case("the trace shows the text"):
    contains(duckc("run", "--trace", "p.bd").stderr, 'word="año <b>"')

with case("the explorer keeps it as text"):
    duckc("explore", "p.bd", "-o", "p.html")
    page = Path("p.html").read_text()
    assert "año " in page and "año <b>" not in page

with case("gdb shows the text"):
    duckc("-g", "-O0", "p.bd")
    shown = run("env", "LC_ALL=C.UTF-8", "gdb", "-batch", "-nx", "-ex", "break p.bd:6", "-ex", "run",
                "-ex", "print last", "-ex", "whatis last", "./p").stdout
    contains(shown, '"año <b>"\ntype = string')

for rule, line in [("strings have no order", '(<, s, "a", t0)'), ("strings have no sum", "(+, s, s, t0)"),
                   ("strings have no logic", "(&&, s, s, t0)"), ("a string is not read", "(READ, _, _, s)"),
                   ("there is no array of strings", "local string v[2]")]:
    with case(rule):
        save("p.quad", f"duckc-quads 2\nglobal string s\nmain\n{line}\n(END, _, _, _)\n")
        [error] = diagnostics("p.quad")
        contains(error["message"], "string")
