"""Writes reference.txt: python3 reference.py > reference.txt, with NumPy and SciPy 1.15 or later."""

import numpy as np
import scipy
from scipy import stats

random = np.random.default_rng(1)
ARRAYS = {
    "plain": random.normal(1, 3, 21).round(3),
    "other": random.normal(0, 3, 21).round(3),
    "offset": (1e9 + random.uniform(0, 10, 21)).round(3),
    "ties": random.integers(-3, 6, 30).astype(float),
    "many": random.normal(0.2, 1, 80).round(6),
}
# These sizes lie on each side of every limit at which the signed-rank test changes its method.
SMALL = {
    "tied": [1, 1, 2, 2, 3],
    "zeros": [0, 1, -2, 3, 4, 0, 5],
    "balanced": [1, -1, 2, -2],
    "tied13": [1, 1, -2, 3, 3, 3, -4, 5, 6, 6, 7, 8, 9],
    "tied14": [1, 1, -2, 3, 3, 3, -4, 5, 6, 6, 7, 8, 9, 9],
    "zero13": [0, 1, -2, 3, -4, 5, 6, 7, 8, 9, 10, 11, 12],
    "zero14": [0, 1, -2, 3, -4, 5, 6, 7, 8, 9, 10, 11, 12, 13],
    "distinct50": [-n if n % 3 == 0 else n for n in range(1, 51)],
    "distinct51": [-n if n % 3 == 0 else n for n in range(1, 52)],
}

print(f"# NumPy {np.__version__}, SciPy {scipy.__version__}")
for name, values in ARRAYS.items():
    print(name, "=", values.tolist())
for name, values in SMALL.items():
    print(name, "=", values)


def row(call, value):
    print(call, "->", repr(float(value)))


def signed_rank(differences):
    return stats.wilcoxon(differences).pvalue


for name, values in ARRAYS.items():
    for builtin, function in [("suma", np.sum), ("minimo", np.min), ("maximo", np.max), ("media", np.mean),
                              ("mediana", np.median), ("varianza", np.var), ("wilcoxon", signed_rank)]:
        row(f"${builtin}({name})", function(values))
    for q in (0, 12.5, 90, 100):
        row(f"$percentil({name}, {q})", np.percentile(values, q))
for name, values in SMALL.items():
    row(f"$wilcoxon({name})", signed_rank(values))
for x, y, v in [("plain", "other", 2.5), ("offset", "plain", 1e9 + 5)]:
    row(f"$productoPunto({x}, {y})", np.dot(ARRAYS[x], ARRAYS[y]))
    row(f"$wilcoxonComp({x}, {y})", signed_rank(ARRAYS[x] - ARRAYS[y]))
    # Centred on v, the intercept is the answer, and no digits cancel.
    row(f"$regresionSimple({x}, {y}, {v})", stats.linregress(ARRAYS[x] - v, ARRAYS[y]).intercept)
for builtin, function in [("raiz", np.sqrt), ("exp", np.exp), ("log", np.log), ("techo", np.ceil),
                          ("piso", np.floor), ("redondear", np.rint), ("sen", np.sin), ("cos", np.cos),
                          ("tan", np.tan), ("cotan", lambda v: 1 / np.tan(v)),
                          ("sec", lambda v: 1 / np.cos(v)), ("cosec", lambda v: 1 / np.sin(v))]:
    for v in (0.3, 2.5, 101.5):
        row(f"${builtin}({v})", function(v))
for p, q in [(-7, 3), (7, -3), (7.5, 2), (-2.5, 3), (9007199254740993, 2)]:
    row(f"$modulo({p}, {q})", np.mod(p, q))
    row(f"$elevar({p}, {q})", np.power(float(p), q))
