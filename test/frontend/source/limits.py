# RUN: %python %s
# A program may reach each limit of the compiler, and may not pass it.
# The limits of a running program are tested in test/runtime/limits/.
from duck import diagnostics, duckc, everywhere, introprog, same, save


def refused(name, limit):
    error = diagnostics(name, "--lang=en", "-w")[-1]
    assert error["code"] == "limit" and limit in error["message"], error


def babyduck(body):
    return save("p.bd", f"program p; var a: int = 1;\nmain {{\n{body}\n}}\n")


start = "program p; main { print(1); } //"
same(duckc("run", "--vm", save("p.bd", start.ljust(16 << 20, "x"))).stdout, "1\n")
refused(save("p.bd", start.ljust((16 << 20) + 1, "x")), "16 MiB")

same(everywhere(babyduck("a = " + "(" * 1000 + "2" + ")" * 1000 + "; print(a);")).stdout, "2\n")
refused(babyduck("a = " + "(" * 1001 + "2" + ")" * 1001 + ";"), "1,000")
refused(babyduck("a = " + "(" * 1000000), "1,000")
same(everywhere(babyduck("if (a > 0) {" * 999 + "print(3);" + "}" * 999)).stdout, "3\n")
refused(babyduck("if (a > 0) {" * 1001 + "}" * 1001), "1,000")
same(duckc("run", babyduck("print(a" + " + a" * 100000 + ");")).stdout, "100001\n")

# Looking to the end of the file for the close of each of these would take hours.
same(diagnostics(babyduck("a = " + "/* “a " * 1000000))[0]["code"], "syntax")
text = "ñ日" * 1000
same(duckc("run", "--vm", babyduck(f'/* {text} */ print("{text}");')).stdout, text + "\n")

same([each["code"] for each in diagnostics(babyduck("a = 0.5;\n" * 50), "-w")], ["type-mismatch"] * 50)
same([each["code"] for each in diagnostics(babyduck("a = 0.5;\n" * 51), "-w")],
     ["type-mismatch"] * 50 + ["limit"])

last = "a[511][511][511]"
same(everywhere(introprog(f"{last} = 5; imprimir({last}, a[0][0][0]);", "entero a[512][512][512];")).stdout,
     "5indefinido\n")
refused(introprog("", "entero a[134217729];"), "134,217,728")
refused(introprog("", "entero a[4294967296][4294967296];"), "134,217,728")
