# RUN: %python %s
# Each runtime error comes after the output before it, with its values and its line.
from duck import everywhere, introprog, same, save

DECLARATIONS = ("entero n, big, a[10], m[2][3], zeros[2]; flotante x; char c;"
                "funcion entero never() {} { }")
BEFORE = "big = 9223372036854775807; zeros = [0, 0]; imprimir(1);\n"

ERRORS = [
    ("n = 1 / zeros[0];", "division by zero [division-by-zero]"),
    ("x = 1.5 / zeros[0];", "division by zero [division-by-zero]"),
    ("x = $modulo(7, zeros[0]);", "$modulo(7, 0) divides by zero [division-by-zero]"),
    ("big + 1;", "9223372036854775807 + 1 does not fit in a whole number of 64 bits [overflow]"),
    ("n = -big - 2;", "-9223372036854775807 - 2 does not fit"),
    ("n = big * -3;", "9223372036854775807 * -3 does not fit"),
    ("n = (-big - 1) / -1;", "-9223372036854775808 / -1 does not fit"),
    ("n = big + 0.0;", "9.223372036854776e+18 does not fit"),
    ("n = $exp(1000) - $exp(1000);", "nan does not fit"),
    ("x = n;", "'n' has no value yet [unset-variable]"),
    ("x = m[1][2];", "'m[1][2]' has no value yet [unset-variable]"),
    ("a[0] = 1; x = $suma(a);", "'a[1]' has no value yet [unset-variable]"),
    ("a[10] = 1;", "index 10 is outside a[0..9] [index-out-of-range]"),
    ("n = -1; a[n] = 1;", "index -1 is outside a[0..9]"),
    ("m[0][3] = 1;", "index 3 is outside m[_][0..2]"),
    ("c = 55296;", "55296 is not the code of any character [domain]"),
    ("$raiz(-1);", "$raiz(-1.0) has no real result [domain]"),
    ("$log(0);", "$log(0.0) has no real result [domain]"),
    ("$elevar(-8, 0.5);", "$elevar(-8.0, 0.5) has no real result [domain]"),
    ("$percentil(zeros, 101);", "$percentil needs a number from 0 to 100, not 101.0 [domain]"),
    ("$regresionSimple(zeros, zeros, 1);", "$regresionSimple has no line to fit"),
    ("$wilcoxon(zeros);", "$wilcoxon has nothing to rank"),
    ("$normal(0, -1);", "$normal needs a finite number that is not negative, not -1.0 [domain]"),
    ("$dgeometrica(0);", "$dgeometrica needs a probability above 0 and at most 1, not 0.0 [domain]"),
    ("$aleatorio(2, 1);", "$aleatorio(2.0, 1.0) has its minimum above its maximum [domain]"),
    ("$histograma(zeros, 0);", "$histograma needs a whole number of bars"),
]

for statement, message in ERRORS:
    result = everywhere(introprog(BEFORE + statement, DECLARATIONS), "--lang=en")
    same((result.returncode, result.stdout), (3, "1\n"))
    first, line, _ = result.stderr.splitlines()
    assert first.startswith("p.itp:5:") and f": runtime error: {message}" in first, (message, first)
    same(line, "    5 | " + statement)

assert everywhere(introprog("$never();", DECLARATIONS)).stderr.startswith(
    f"p.itp:2:{len(DECLARATIONS)}: error de ejecución: 'never' llegó a su final sin regresar un valor")

# A local loses its value between calls.
result = everywhere(save("p.bd", """program p;
void f(first: int) [ var kept: int; { if (first) { kept = 1; } print(kept); } ];
main { f(1); f(0); }"""))
same((result.stdout, result.stderr.splitlines()[0]),
     ("1\n", "p.bd:2:70: runtime error: 'kept' has no value yet [unset-variable]"))

# An error in a loop comes at its own turn, however the loop is optimised.
result = everywhere(introprog("por (n = 0; n < 20; n = n + 1) { a[n] = n; imprimir(n); }", DECLARATIONS))
same((result.stdout.split(), result.returncode), ([str(n) for n in range(10)], 3))
