"""Programs of one long function, of the kinds that LLVM takes quadratic time over."""

from collections.abc import Callable


def memyself(variables: str, body: str, functions: str = "") -> str:
    return f"Program p; var int i, n, {variables};\n{functions}\nmain() {{ read(n);\n{body}}}\n"


def calls(count: int) -> str:
    return memyself("g", "g = n;\n" + "f();\n" * count + "write(g);", "module void f(); { g = g * 3 + 1; }")


def ifs(count: int) -> str:
    tests = "".join(f"if (n == {k}) then {{ g = g + {k}; }}\n" for k in range(count))
    return memyself("g", f"g = 0;\n{tests}write(g);")


def variables(count: int) -> str:
    starts = "".join(f"g{k} = {k};\n" for k in range(count))
    sums = "".join(f"g{k} = g{k} + g{(k + 1) % count};\n" for k in range(count))
    return memyself(", ".join(f"g{k}" for k in range(count)),
                    f"{starts}from i = 1 to n do {{\n{sums}}} write(g0);")


def mixed(count: int) -> str:
    statements = "".join(f"x = x * {k + 2} + g;\n" for k in range(count))
    return memyself("g; float x", f"g = n; x = n; if (n > 5) then {{ x = 0.5; }}\n{statements}write(x);")


def loops(count: int) -> str:
    each = "".join(f"from i = 1 to n do {{ g = g + i * {k + 2}; }}\n" for k in range(count))
    return memyself("g", f"g = 0;\n{each}write(g);")


PROGRAMS: dict[str, tuple[Callable[[int], str], int]] = {
    "calls of a tiny function": (calls, 490),
    "`if`s on one variable": (ifs, 190),
    "globals updated in one loop": (variables, 190),
    "statements on mixed numbers": (mixed, 240),
    "loops in a row": (loops, 90),
}
