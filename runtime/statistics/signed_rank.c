// This is Wilcoxon's signed-rank test. It chooses between the exact and the normal distribution as
// SciPy does since 1.15. Equal magnitudes share their mean rank, which may end in a half, so every
// rank is kept doubled.
#include "runtime/statistics/statistics.h"

#include "runtime/statistics/decimal.h"
#include "runtime/statistics/ordering.h"
#include "runtime/statistics/sample.h"
#include "runtime/text/musl.h"

#include <math.h>

/// Up to this many values, zeros included, are tested exactly. Zeros or ties lower the limit.
enum { EXACT_LIMIT_WITH_TIES = 13, EXACT_LIMIT = 50 };

typedef struct Ranking {
  /// This counts the differences that are not zero.
  int64_t count;
  /// These are the doubled ranks of the first differences, and their sum over all the positive
  /// ones.
  int64_t ranks[EXACT_LIMIT];
  int64_t positive_sum;
  /// This is the sum of t^3 - t over each group of t equal magnitudes.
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
    int64_t shared_rank = 2 * ranking.count + tied + 1;
    for (int64_t i = ranking.count; i < ranking.count + tied && i < EXACT_LIMIT; i++)
      ranking.ranks[i] = shared_rank;
    ranking.positive_sum += positives * shared_rank;
    ranking.ties += (double)tied * (double)(tied * tied - 1);
    ranking.count += tied;
  }
  return ranking;
}

/// Returns the share of all the ways to give the ranks signs that are as lopsided as the sample.
static double exact_p_value(Ranking ranking) {
  int64_t total = ranking.count * (ranking.count + 1);
  int64_t sum = ranking.positive_sum;
  int64_t tail = sum < total - sum ? sum : total - sum;
  // ways[s] counts the sets of ranks that add up to s.
  int64_t ways[EXACT_LIMIT * (EXACT_LIMIT + 1) / 2 + 1] = {1};
  for (int64_t i = 0; i < ranking.count; i++)
    for (int64_t s = tail; s >= ranking.ranks[i]; s--)
      ways[s] += ways[s - ranking.ranks[i]];
  int64_t as_extreme = 0;
  for (int64_t s = 0; s <= tail; s++)
    as_extreme += ways[s];
  double p = 2 * (double)as_extreme / (double)(INT64_C(1) << ranking.count);
  return p < 1 ? p : 1;
}

static double normal_p_value(Ranking ranking) {
  double n = (double)ranking.count;
  double variance = (n * (n + 1) * (2 * n + 1) - ranking.ties / 2) / 24;
  return musl_erfc(fabs((double)ranking.positive_sum / 2 - n * (n + 1) / 4) / sqrt(2 * variance));
}

static double test(DuckSite site, const char *function, DuckSample differences) {
  if (differences.has_nan)
    return NAN;
  Ranking ranking = rank(differences);
  if (ranking.count == 0)
    DUCK_FAIL(site, AllZeros, function);
  bool are_distinct = ranking.count == differences.count && ranking.ties == 0;
  bool is_exact = differences.count <= (are_distinct ? EXACT_LIMIT : EXACT_LIMIT_WITH_TIES);
  return is_exact ? exact_p_value(ranking) : normal_p_value(ranking);
}

double duck_signed_rank(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = duck_set_array(site, shape, values);
  DuckSample differences = duck_copy_sample(site, array);
  for (double *each = differences.values; each < differences.values + differences.count; each++)
    *each = DUCK_DECIMAL_SUM(*each, {1, *each});
  return test(site, "$wilcoxon", differences);
}

double duck_paired_signed_rank(DuckSite site, const DuckShape *x_shape, void *x_values,
                               const DuckShape *y_shape, void *y_values) {
  DuckArray x = duck_set_array(site, x_shape, x_values);
  DuckArray y = duck_set_array(site, y_shape, y_values);
  DuckSample differences = duck_copy_sample(site, x);
  for (int64_t i = 0; i < differences.count; i++) {
    double first = differences.values[i], second = duck_sample_at(y, i);
    differences.values[i] = DUCK_DECIMAL_SUM(first - second, {1, first}, {-1, second});
    differences.has_nan |= __builtin_isnan(differences.values[i]);
  }
  return test(site, "$wilcoxonComp", differences);
}
