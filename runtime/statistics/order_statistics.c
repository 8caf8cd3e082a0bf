// These statistics depend on the order of values.
#include "runtime/statistics/statistics.h"

#include "runtime/maths/domain.h"
#include "runtime/maths/rounding.h"
#include "runtime/statistics/decimal.h"
#include "runtime/statistics/ordering.h"
#include "runtime/statistics/sample.h"

#include <math.h>

double duck_minimum(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = duck_set_array(site, shape, values);
  return duck_extent(array).low;
}

double duck_maximum(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = duck_set_array(site, shape, values);
  return duck_extent(array).high;
}

static double interpolate(DuckExtent between, double weight) {
  double gap = between.high - between.low;
  if (weight == 0)
    return between.low;
  if (!isfinite(gap))
    return between.low * (1 - weight) + between.high * weight;
  return weight < 0.5 ? between.low + gap * weight : between.high - gap * (1 - weight);
}

double duck_percentile(DuckSite site, const DuckShape *shape, void *values, double percent) {
  DuckArray array = duck_set_array(site, shape, values);
  if (!(percent >= 0 && percent <= 100))
    duck_fail_domain(site, DUCK_MESSAGE_NeedsPercentage, "$percentil", percent);
  DuckSample sample = duck_copy_sample(site, array);
  if (sample.has_nan)
    return NAN;
  // In binary, 29 percent of 100 is a little short of the place 29.
  double place = DUCK_DECIMAL_SUM(NAN, {sample.count - 1, percent}) / 100;
  if (place != duck_whole_below(place))
    place = percent / 100 * (double)(sample.count - 1);
  return interpolate(duck_neighbours(sample, place), place - duck_whole_below(place));
}

double duck_median(DuckSite site, const DuckShape *shape, void *values) {
  return duck_percentile(site, shape, values, 50);
}

static double first_most_frequent(DuckArray array, DuckSample sample) {
  duck_sort(sample.values, sample.count);
  int64_t longest_run = 1;
  for (int64_t i = 1; i < sample.count; i++)
    if (sample.values[i] == sample.values[i - longest_run])
      longest_run++;
  for (int64_t i = 0;; i++) {
    double value = duck_sample_at(array, i);
    int64_t last = duck_lower_bound(sample.values, sample.count, value) + longest_run - 1;
    if (last < sample.count && sample.values[last] == value)
      return value;
  }
}

double duck_mode(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = duck_set_array(site, shape, values);
  DuckSample sample = duck_copy_sample(site, array);
  return sample.has_nan ? NAN : first_most_frequent(array, sample);
}
