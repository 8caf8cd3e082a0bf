// Wilcoxon's signed-rank test, with SciPy's choice between the exact and the normal distribution.
#include "runtime/maths/statistics.h"

#include "runtime/maths/ordering.h"
#include "runtime/maths/sample.h"
#include "runtime/text/musl.h"

#include <math.h>

enum { EXACT_LIMIT = 50 };

typedef struct Ranking {
  /// How many differences are not zero.
  int64_t count;
  /// The sum of the ranks of the positive differences.
  double positive_sum;
  /// The sum of t^3 - t over each group of t equal magnitudes.
  double ties;
} Ranking;

/// Ranks by magnitude, walking outwards from zero on both sides of the sorted differences.
static Ranking rank(DuckSample differences) {
  double *values = differences.values;
  duck_sort(values, differences.count);
  int64_t negative = duck_lower_bound(values, differences.count, 0) - 1;
  int64_t positive = negative + 1;
  while (positive < differences.count && values[positive] == 0)
    positive++;

  Ranking ranking = {0};
  int64_t twice_positive_sum = 0;
  while (negative >= 0 || positive < differences.count) {
    double magnitude = positive < differences.count ? values[positive] : INFINITY;
    if (negative >= 0 && -values[negative] < magnitude)
      magnitude = -values[negative];
    int64_t positives = 0, negatives = 0;
    for (; positive < differences.count && values[positive] == magnitude; positive++)
      positives++;
    for (; negative >= 0 && values[negative] == -magnitude; negative--)
      negatives++;
    int64_t tied = positives + negatives;
    twice_positive_sum += positives * (2 * ranking.count + tied + 1);
    ranking.ties += (double)tied * (double)(tied * tied - 1);
    ranking.count += tied;
  }
  ranking.positive_sum = (double)twice_positive_sum / 2;
  return ranking;
}

static double exact_p_value(Ranking ranking) {
  int64_t total = ranking.count * (ranking.count + 1) / 2;
  int64_t sum = (int64_t)ranking.positive_sum;
  int64_t tail = sum < total - sum ? sum : total - sum;
  // ways[s] counts the sets of ranks that add up to s.
  int64_t ways[EXACT_LIMIT * (EXACT_LIMIT + 1) / 2 + 1] = {1};
  for (int64_t next = 1; next <= ranking.count; next++)
    for (int64_t s = tail; s >= next; s--)
      ways[s] += ways[s - next];
  int64_t as_extreme = 0;
  for (int64_t s = 0; s <= tail; s++)
    as_extreme += ways[s];
  double p = 2 * (double)as_extreme / (double)(INT64_C(1) << ranking.count);
  return p < 1 ? p : 1;
}

static double normal_p_value(Ranking ranking) {
  double n = (double)ranking.count;
  double variance = (n * (n + 1) * (2 * n + 1) - ranking.ties / 2) / 24;
  return musl_erfc(fabs(ranking.positive_sum - n * (n + 1) / 4) / sqrt(2 * variance));
}

static double test(DuckSite site, const char *function, DuckSample differences) {
  Ranking ranking = differences.has_nan ? (Ranking){0} : rank(differences);
  if (differences.has_nan)
    return NAN;
  if (ranking.count == 0)
    DUCK_FAIL(site, AllZeros, function);
  bool has_zeros = ranking.count < differences.count;
  return ranking.count <= EXACT_LIMIT && !has_zeros && ranking.ties == 0 ? exact_p_value(ranking)
                                                                         : normal_p_value(ranking);
}

double duck_signed_rank(DuckSite site, DuckArray array) {
  duck_require_all_set(site, array);
  return test(site, "$wilcoxon", duck_copy_sample(site, array));
}

double duck_paired_signed_rank(DuckSite site, DuckArray x, DuckArray y) {
  duck_require_all_set(site, x);
  duck_require_all_set(site, y);
  DuckSample differences = duck_copy_sample(site, x);
  for (int64_t i = 0; i < differences.count; i++) {
    differences.values[i] -= duck_sample_at(y, i);
    differences.has_nan |= __builtin_isnan(differences.values[i]);
  }
  return test(site, "$wilcoxonComp", differences);
}
