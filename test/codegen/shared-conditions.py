# RUN: %python %s
# A condition that reuses its parts has exponentially many paths. A loop's guard must not walk them all.
from duck import everywhere, introprog, same

COUNT = 130
first = [f"c{k} = i != w * {200 + 7 * k};" for k in range(7)]
shared = [f"c{k} = (c{k - 5} && w != {200 + 7 * k} * w - 3) && c{k - 7};" for k in range(7, COUNT)]
source = introprog(f"""
    n = $leer(); w = $modulo($leer(), 10); w = $modulo(w, 10);
    por (i = 0; i < n; i = i + 1) {{ {" ".join(first + shared)} si (c{COUNT - 1}) {{ a[i] = i; }} }}
    imprimir(a[49]);""", f"entero a[100], i, n, w; bool {', '.join(f'c{k}' for k in range(COUNT))};")
same(everywhere(source, typed="50\n3\n").stdout, "49\n")
