#include "runtime/statistics/random.h"

#include "runtime/maths/domain.h"
#include "runtime/maths/rounding.h"
#include "runtime/system/system.h"
#include "runtime/text/musl.h"
#include "runtime/text/numbers.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

// The generator is xoshiro256++, seeded through SplitMix64, both by Blackman and Vigna.
static uint64_t state[4];
static bool is_seeded;

static uint64_t choose_seed(void) {
  const char *text = getenv("DUCK_SEED");
  if (!text || !*text)
    return duck_entropy();
  // Digits give their number, and any other text gives some number too.
  uint64_t seed = 0;
  for (; *text; text++)
    seed = seed * 10 + (uint64_t)(*text - '0');
  return seed;
}

static void seed_generator(void) {
  uint64_t counter = choose_seed();
  for (int i = 0; i < 4; i++) {
    uint64_t mixed = counter += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
    state[i] = mixed ^ mixed >> 31;
  }
  is_seeded = true;
}

static uint64_t rotate_left(uint64_t bits, int count) {
  return bits << count | bits >> (64 - count);
}

/// Draws uniformly between 0 and 1, and never either, so that its logarithm is finite and not zero.
static double draw(void) {
  if (!is_seeded)
    seed_generator();
  uint64_t bits = rotate_left(state[0] + state[3], 23) + state[0];
  uint64_t shifted = state[1] << 17;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = rotate_left(state[3], 45);
  return (double)(int64_t)(bits >> 11 | 1) * 0x1p-53;
}

double duck_uniform(DuckSite site, double low, double high) {
  duck_require_finite(site, "$aleatorio", low);
  duck_require_finite(site, "$aleatorio", high);
  if (low > high)
    DUCK_FAIL(site, BoundsReversed, duck_float_text(low).text, duck_float_text(high).text);
  double fraction = draw();
  return isfinite(high - low) ? low + (high - low) * fraction
                              : low * (1 - fraction) + high * fraction;
}

double duck_normal(DuckSite site, double mean, double deviation) {
  duck_require_finite(site, "$normal", mean);
  duck_require_non_negative(site, "$normal", deviation);
  // Marsaglia's polar method starts from a point in the unit disc.
  for (;;) {
    double x = 2 * draw() - 1, y = 2 * draw() - 1;
    double square = x * x + y * y;
    if (square < 1)
      return mean + deviation * (x * sqrt(-2 * musl_log(square) / square));
  }
}

double duck_exponential(DuckSite site, double mean) {
  duck_require_non_negative(site, "$dexponencial", mean);
  return mean * -musl_log(draw());
}

double duck_geometric(DuckSite site, double probability) {
  if (!(probability > 0 && probability <= 1))
    duck_fail_domain(site, DUCK_MESSAGE_NeedsProbability, "$dgeometrica", probability);
  return duck_whole_below(musl_log(draw()) / musl_log1p(-probability)) + 1;
}

/// Returns log P(X = k). The textbook form subtracts huge terms; Stirling's series lets them cancel
/// first.
static double poisson_log_probability(double k, double rate) {
  if (k < 16) {
    double factorial = 1;
    for (int factor = 2; factor <= (int)k; factor++)
      factorial *= factor;
    return k * musl_log(rate) - rate - musl_log(factorial);
  }
  double excess = k - rate, ratio = excess / rate;
  double deviance = fabs(ratio) < 1e-4 ? excess * ratio * (0.5 - ratio / 6 + ratio * ratio / 12)
                                       : k * musl_log1p(ratio) - excess;
  double stirling = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * k * k)) / (k * k)) / k;
  return -deviance - stirling - (musl_log(2 * M_PI) + musl_log(k)) / 2;
}

/// This is Hörmann's transformed rejection (PTRS, 1993), which takes constant time for rates from
/// 10.
static double large_poisson(double rate) {
  double b = 0.931 + 2.53 * sqrt(rate);
  double a = -0.059 + 0.02483 * b;
  double always_accepted = 0.9277 - 3.6224 / (b - 2);
  double scale = 1.1239 + 1.1328 / (b - 3.4);
  for (;;) {
    double u = draw() - 0.5, v = draw();
    double edge = 0.5 - fabs(u);
    double k = duck_whole_below((2 * a / edge + b) * u + rate + 0.43);
    if (edge >= 0.07 && v <= always_accepted)
      return k;
    if (k >= 0 && musl_log(v * scale / (a / (edge * edge) + b)) <= poisson_log_probability(k, rate))
      return k;
  }
}

double duck_poisson(DuckSite site, double rate) {
  duck_require_non_negative(site, "$poisson", rate);
  if (rate >= 10)
    return large_poisson(rate);
  double threshold = musl_exp(-rate), product = draw();
  int events = 0;
  for (; product > threshold; events++)
    product *= draw();
  return events;
}
