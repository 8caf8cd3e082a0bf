# RUN: %python %s
# The built-ins agree with NumPy and SciPy; Inputs/reference.py says how their values were made.
import math
import re
from pathlib import Path

from duck import case, everywhere, introprog, same

reference = (Path(__file__).parent / "Inputs/reference.txt").read_text()
arrays = re.findall(r"(\w+) = (.*)", reference)
calls = re.findall(r"(.*) -> (.*)", reference)
printed = everywhere(introprog(
    "".join(f"{name} = {values};" for name, values in arrays)
    + "".join(f"imprimir({call});" for call, _ in calls),
    "".join(f"flotante {name}[{values.count(',') + 1}];" for name, values in arrays))).stdout.split()
same(len(printed), len(calls))
for (call, wanted), found in zip(calls, printed):
    with case(call):
        assert math.isclose(float(found), float(wanted), rel_tol=1e-9), f"found {found}, wanted {wanted}"

for scale in ("e200", "e-200"):
    fit = f"x = [1{scale}, 2{scale}, 3{scale}]; y = [1, 2, 3]; imprimir($regresionSimple(x, y, 4{scale}));"
    with case(f"a regression keeps its precision at 1{scale}"):
        found = float(everywhere(introprog(fit, "flotante x[3], y[3];")).stdout)
        assert math.isclose(found, 4), f"found {found}, wanted 4"

# Constant arguments are not folded with another maths library: `everywhere` compares every digit.
constants = "".join(f"imprimir($sen({v}), $tan({v}), $exp({v}), $log({v}), $elevar({v}, 1.7));"
                    for v in (n * 0.37 for n in range(1, 200)))
same(len(everywhere(introprog(constants)).stdout.split()), 199)
