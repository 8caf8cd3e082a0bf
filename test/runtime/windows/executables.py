# RUN: with-wine %python %s
# What an executable for Windows holds, and that it is the same program at the edges.
import re
from pathlib import Path

from duck import ROOT, case, contains, duckc, introprog, run, same, save

FIB = ROOT / "docs/examples/fib.bd"


def built(name, *options):
    duckc("-w", "--target=windows", name, *options)
    return Path(name).with_suffix(".exe").name


def like_the_vm(name, *options, typed=""):
    ours, vm = run("wine", built(name, *options), typed=typed), run(
        "duckc", "run", "-w", "--vm", name, typed=typed
    )
    same((ours.returncode, ours.stdout, ours.stderr), (vm.returncode, vm.stdout, vm.stderr))
    return ours


with case("it is small, the same each time, and replaces only itself"):
    first = Path(built(FIB)).read_bytes()
    assert len(first) < 150_000
    same(Path(built(FIB)).read_bytes(), first)
    save("fib.exe", b"MZ\0 someone else's")
    contains(duckc("--target=windows", FIB, status=2).stderr, "did not make it")

with case("it imports only what the system's own DLLs export"):
    for library in ("kernel32", "msvcrt", "ole32", "shell32"):
        ours = (ROOT / f"runtime/system/windows/{library}.exports").read_text().split("EXPORTS")[1].split()
        archive = {"msvcrt": "msvcrt-os"}.get(library, library)
        known = run("llvm-nm", f"/usr/x86_64-w64-mingw32/lib/lib{archive}.a").stdout
        same(set(ours) - set(re.findall(r" I __imp_(\w+)", known)), set())
    imports = run("llvm-readobj", "--coff-imports", built(ROOT / "docs/examples/koch.mms")).stdout
    same(set(re.findall(r"Name: (\S+)", imports)), {"kernel32.dll", "msvcrt.dll", "ole32.dll", "shell32.dll"})

with case("every stage follows the target, and links by hand"):
    for _ in range(2):
        duckc("--target=windows", "--emit=runtime")
        duckc("--target=windows", "--emit=obj", FIB)
    for kind, name in [("llvm", "from-ir.ll"), ("asm", "from-assembly.s")]:
        duckc("--target=windows", "--emit=" + kind, FIB, "-o", name)
        same(
            run("clang", "-w", "--target=x86_64-w64-windows-gnu", "-c", name, "-o", kind + ".obj").stderr, ""
        )
    for name in ("fib.obj", "llvm.obj", "asm.obj"):
        same(
            run(
                "lld-link", "-entry:duck_start", "-subsystem:console", name, "runtime.lib", "-out:hand.exe"
            ).stderr,
            "",
        )
        contains(run("wine", "hand.exe").stdout, "fib(10) = 55\n")

with case("run and explore are for this machine"):
    for command in ("run", "explore"):
        contains(duckc(command, "--target=windows", FIB, status=2).stderr, "cannot be used with")
    contains(duckc("run", "--target=linux", FIB).stdout, "55")

with case("the last bit of every maths function"):
    CALLS = [
        "$sen(x)",
        "$cos(x)",
        "$tan(x)",
        "$sen(x * 1e18)",
        "$log(x)",
        "$exp(x / 7)",
        "$elevar(x, x / 50)",
        "$raiz(x)",
        "$modulo(x * 1e9, 0.37)",
        "$normal(x, 2)",
        "$dexponencial(x)",
        "$dgeometrica(0.1)",
        "$poisson(x)",
    ]
    name = introprog(
        "por (i = 1; i < 3000; i = i + 1) { x = i * 0.731; %s }"
        % "".join(f"imprimir({call});" for call in CALLS),
        "entero i; flotante x;",
    )
    same(like_the_vm(name).stdout.count("\n"), 2999 * len(CALLS))

for level in ("-O0", "-O2"):
    for depth, ending in [(1000000, 0), (1000001, 3)]:
        with case(f"{depth} calls at {level}"):
            name = introprog(
                f"imprimir($f({depth}));",
                "funcion entero f(entero n) { entero v[40], k; } { k = $modulo(n, 40);"
                "v[k] = n; si (n == 1) { regresar 1; }"
                "regresar $f(n - 1) + v[k]; }",
            )
            same(like_the_vm(name, level).returncode, ending)

VECTORS = """n = $leer(); k = $leer(); s = 0;
    por (i = 0; i < n; i = i + 1) { a[i] = i * k; b[i] = k - i; }
    por (i = 0; i < n; i = i + 1) { a[i] = a[i] + b[i]; }
    por (i = 0; i < n; i = i + 1) { s = s + a[i] * b[i]; }
    imprimir(s, " ", $suma(a));"""
for typed in ("5000\r\n3\r\n", "5000\r\n1000000000000\r\n", "4000\r\n3"):
    with case(f"the vector paths with {typed!r}"):
        name = introprog(VECTORS, "entero a[5000], b[5000], i, n, k, s;")
        contains(duckc("--target=windows", "--emit=asm", name).stdout, "%ymm")
        like_the_vm(name, typed=typed)

with case("large arrays start unset in every call"):
    name = introprog(
        "$f(1); $f(2);",
        "funcion vacio f(entero n) { entero v[40000000], w[2000000]; } {"
        "si (n == 1) { v[n * 999999] = 1; w[999999] = 2; } imprimir(v[999999], w[999999]); }",
    )
    same(like_the_vm(name).stdout, "12\nindefinidoindefinido\n")

with case("a program in several parts shares its variables and its strings"):
    functions = "".join(
        f'string f{each}() [ {{ {"n = n + 1; " * 300} return "año"; }} ];' for each in range(30)
    )
    save("parts.bd", f"program p; var n: int; {functions} main {{ n = 0; print(f0() == f29(), n, f15()); }}")
    for options in ([], ["-g", "-O0"]):
        same(like_the_vm("parts.bd", *options).stdout, "true600año\n")
