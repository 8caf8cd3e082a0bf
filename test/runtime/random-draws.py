# RUN: %python %s
# Each sampler follows its distribution, as the Kolmogorov-Smirnov distance shows for a fixed seed.
import math
import os
from collections import Counter
from statistics import NormalDist

from duck import case, duckc, everywhere, introprog, same

DRAWS = 40000
# A right sampler passes this 999 times in 1,000.
MOST_DISTANCE = 1.95 / math.sqrt(DRAWS)


def poisson(rate):
    table, total = {}, 0.0
    spread = int(10 * math.sqrt(rate)) + 10
    for k in range(max(0, int(rate) - spread), int(rate) + spread):
        table[k] = total = total + math.exp(k * math.log(rate) - rate - math.lgamma(k + 1))
    return table.__getitem__


DISTRIBUTIONS = {
    "$aleatorio(-2, 6)": lambda v: (v + 2) / 8,
    "$normal(10, 3)": NormalDist(10, 3).cdf,
    "$dexponencial(4)": lambda v: -math.expm1(-v / 4),
    **{f"$poisson({rate})": poisson(rate) for rate in (0.05, 3, 9.9, 10, 45, 1e6)},
    **{f"$dgeometrica({p})": lambda k, p=p: -math.expm1(k * math.log1p(-p)) for p in (0.9, 0.2, 1e-9)},
}

for call, cumulative in DISTRIBUTIONS.items():
    with case(call):
        loop = f"por (i = 0; i < {DRAWS}; i = i + 1) {{ imprimir({call}); }}"
        draws = duckc("run", introprog(loop, "entero i;"))
        counts = Counter(map(float, draws.stdout.split()))
        same(counts.total(), DRAWS)
        seen = 0
        for value in sorted(counts):
            seen += counts[value]
            found, wanted = seen / DRAWS, cumulative(value)
            assert abs(found - wanted) < MOST_DISTANCE, f"up to {value}: found {found}, wanted {wanted}"

seeded = everywhere(introprog("imprimir($aleatorio(0, 1));")).stdout
os.environ["DUCK_SEED"] = "2"
others = [duckc("run", "p.itp").stdout]
del os.environ["DUCK_SEED"]
others += [duckc("run", "p.itp").stdout for _ in range(2)]
same(len({seeded, *others}), 4)
