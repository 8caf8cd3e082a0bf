# RUN: %python %s
# Each limit of a running program, on both sides.
import resource
from pathlib import Path

from duck import duckc, everywhere, introprog, same, save

resource.setrlimit(resource.RLIMIT_STACK, (1 << 20, 1 << 20))


def recursion(calls):
    return save("p.bd", "program p; int down(n: int) { if (n == 1) { return 1; } return 1 + down(n - 1); }"
                f"main {{ print(down({calls})); }}")


same(everywhere(recursion(1000000)).stdout, "1000000\n")
assert "limit of 1,000,000 calls" in everywhere(recursion(1000001)).stderr
assert "[call-depth]" in everywhere(save("p.bd", "program p; void f() { f(); } main { f(); }")).stderr


def heavy(calls):
    return introprog(f"imprimir($f({calls}));", "funcion entero f(entero n) { entero a[10000000]; } {"
                     "a[0] = n; si (n > 1) { $f(n - 1); } regresar a[0]; }")


same(everywhere(heavy(10)).stdout, "10\n")
assert "1 GiB" in everywhere(heavy(14)).stderr

# The array of a function that is seldom called takes no room in the frames of its callers.
same(everywhere(introprog("imprimir($r(50000));", """
    funcion entero big(entero n) { flotante a[100000]; } { a[n] = 1.5; regresar a[n + $r(0)]; }
    funcion entero t(entero n) {} { si (n == 5) { imprimir(n); } regresar $r(n - 1) + 1; }
    funcion entero r(entero n) {} {
      si (n == 0) { regresar 0; } si (n == 7) { regresar $big(n); } regresar $t(n);
    }""")).stdout, "49994\n")

# Thousands of temporaries make a frame large, though it has few variables.
crowded = everywhere(save("p.quack", "program p; var g: int;\nvoid f(n: int) { if (n > 0) { f(n - 1); }\n"
                          "if (n < 0) {" + "n = n + g * n - g;\n" * 7000 + "} }\n"
                          "main { g = 1; if (g > 5) { g = 7 / 2; } f(20000); }"))
assert "1 GiB" in crowded.stderr, crowded.stderr

reader = introprog("imprimir($leer());")
same(everywhere(reader, typed="7".rjust(65536) + "\n").stdout, "7.0\n")
assert "64 KiB [limit]" in everywhere(reader, typed="7".rjust(65537) + "\n").stderr

for strokes, status in ((5000000, 0), (5000001, 3)):
    save("p.mms", f"Program p; var int i; main() {{ from i = 1 to {strokes} do {{ Line(1); }} }}")
    same("5,000,000 strokes [limit]" in duckc("run", "p.mms", status=status).stderr, status == 3)
    same(Path("p.svg").read_bytes().count(b" 0L"), 5000000)
    Path("p.svg").unlink()
