# RUN: %python %s
# Equal texts are equal in a program that is large enough to be compiled in parts.
from duck import everywhere, same, save

functions = "".join(f'string f{n}(k: int) {{ if (k > {n}) {{ return "big"; }} return "small"; }}\n'
                    for n in range(3000))
save("large.bd", f'program p;\n{functions}main {{ print(f0(1) == f2999(3000), f1(1) == "big"); }}')
same(everywhere("large.bd").stdout, "truefalse\n")
