# RUN: %python %s
# Each runtime error comes after the output before it, with its values and its line.
from duck import case, contains, everywhere, introprog, same, save

DECLARATIONS = ("entero n, big, a[10], m[2][3], zeros[2]; flotante x; char c;"
                "funcion entero never() {} { }")
BEFORE = "big = 9223372036854775807; zeros = [0, 0]; imprimir(1);\n"

ERRORS = [
    ("an int is not divided by zero", "n = 1 / zeros[0];", "division by zero [division-by-zero]"),
    ("a float is not divided by zero", "x = 1.5 / zeros[0];", "division by zero [division-by-zero]"),
    ("a remainder needs a divisor",
     "x = $modulo(7, zeros[0]);", "$modulo(7, 0) divides by zero [division-by-zero]"),
    ("a sum overflows even if unused",
     "big + 1;", "9223372036854775807 + 1 does not fit in a whole number of 64 bits [overflow]"),
    ("a difference overflows", "n = -big - 2;", "-9223372036854775807 - 2 does not fit"),
    ("a product overflows", "n = big * -3;", "9223372036854775807 * -3 does not fit"),
    ("a quotient overflows", "n = (-big - 1) / -1;", "-9223372036854775808 / -1 does not fit"),
    ("2^63 is not an int", "n = big + 0.0;", "9.223372036854776e+18 does not fit"),
    ("NaN is not an int", "n = $exp(1000) - $exp(1000);", "nan does not fit"),
    ("a variable is set before use", "x = n;", "'n' has no value yet [unset-variable]"),
    ("an element is set before use", "x = m[1][2];", "'m[1][2]' has no value yet [unset-variable]"),
    ("a built-in needs every element set",
     "a[0] = 1; x = $suma(a);", "'a[1]' has no value yet [unset-variable]"),
    ("an index stays below the size", "a[10] = 1;", "index 10 is outside a[0..9] [index-out-of-range]"),
    ("an index is not negative", "n = -1; a[n] = 1;", "index -1 is outside a[0..9]"),
    ("each dimension has its own bound", "m[0][3] = 1;", "index 3 is outside m[_][0..2]"),
    ("a surrogate is not a character", "c = 55296;", "55296 is not the code of any character [domain]"),
    ("a negative number has no root", "$raiz(-1);", "$raiz(-1.0) has no real result [domain]"),
    ("zero has no logarithm", "$log(0);", "$log(0.0) has no real result [domain]"),
    ("a negative base needs a whole power",
     "$elevar(-8, 0.5);", "$elevar(-8.0, 0.5) has no real result [domain]"),
    ("a percentile is at most 100",
     "$percentil(zeros, 101);", "$percentil needs a number from 0 to 100, not 101.0 [domain]"),
    ("a regression needs x to vary",
     "$regresionSimple(zeros, zeros, 1);", "$regresionSimple has no line to fit"),
    ("a rank test needs a difference", "$wilcoxon(zeros);", "$wilcoxon has nothing to rank"),
    ("a deviation is not negative",
     "$normal(0, -1);", "$normal needs a finite number that is not negative, not -1.0 [domain]"),
    ("a probability is above zero",
     "$dgeometrica(0);", "$dgeometrica needs a probability above 0 and at most 1, not 0.0 [domain]"),
    ("a range starts at its minimum",
     "$aleatorio(2, 1);", "$aleatorio(2.0, 1.0) has its minimum above its maximum [domain]"),
    ("a histogram has a bar", "$histograma(zeros, 0);", "$histograma needs a whole number of bars"),
]

for rule, statement, message in ERRORS:
    with case(rule):
        result = everywhere(introprog(BEFORE + statement, DECLARATIONS), "--lang=en")
        same((result.returncode, result.stdout), (3, "1\n"))
        first, line, _ = result.stderr.splitlines()
        same(first.split(":")[:2], ["p.itp", "5"])
        contains(first, f": runtime error: {message}")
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
