// These statistics are sums. They carry each rounding error along, so ten million values, or values
// with a large offset, lose no accuracy.
#include "runtime/statistics/statistics.h"

#include "runtime/statistics/decimal.h"
#include "runtime/statistics/sample.h"
#include "runtime/text/numbers.h"

#include <float.h>
#include <math.h>

// Independent running sums keep the vector units busy. Their number is fixed, so the result is
// the same on every machine.
enum { LANES = 8, BLOCK = 512 };

typedef struct Sum {
  double total[LANES];
  double lost[LANES];
} Sum;

/// This is Knuth's two-sum: what rounding drops from `total` goes to `lost`.
static inline void add_exactly(double *total, double *lost, double term) {
  double sum = *total + term;
  double absorbed = sum - *total;
  *lost += (*total - (sum - absorbed)) + (term - absorbed);
  *total = sum;
}

static void add_block(Sum *restrict sum, const double *restrict terms, int64_t count) {
  int64_t i = 0;
  for (; i + LANES <= count; i += LANES)
    for (int lane = 0; lane < LANES; lane++)
      add_exactly(&sum->total[lane], &sum->lost[lane], terms[i + lane]);
  for (; i < count; i++)
    add_exactly(&sum->total[0], &sum->lost[0], terms[i]);
}

static double result_of(const Sum *sum) {
  double total = 0, lost = 0;
  for (int lane = 0; lane < LANES; lane++) {
    add_exactly(&total, &lost, sum->total[lane]);
    lost += sum->lost[lane];
  }
  return isfinite(total) ? total + lost : total;
}

static int64_t block_size(DuckArray array, int64_t start) {
  return array.shape->length - start < BLOCK ? array.shape->length - start : BLOCK;
}

/// Returns the block that begins at `start`, as floats: in place if it can be, else in `buffer`.
static const double *block_at(DuckArray array, int64_t start, double *buffer) {
  if (array.shape->element == DUCK_FLOAT)
    return (const double *)array.values + start;
  for (int64_t i = 0, count = block_size(array, start); i < count; i++)
    buffer[i] = (double)duck_element_as_int(array, start + i);
  return buffer;
}

/// Returns the sum of scale * (x - x_centre) * (y - y_centre).
static double sum_of_products(double scale, DuckArray x, double x_centre, DuckArray y,
                              double y_centre) {
  Sum sum = {0};
  double x_buffer[BLOCK], y_buffer[BLOCK], products[BLOCK];
  for (int64_t start = 0; start < x.shape->length; start += BLOCK) {
    const double *xs = block_at(x, start, x_buffer), *ys = block_at(y, start, y_buffer);
    int64_t count = block_size(x, start);
    for (int64_t i = 0; i < count; i++)
      products[i] = scale * (xs[i] - x_centre) * (ys[i] - y_centre);
    add_block(&sum, products, count);
  }
  return result_of(&sum);
}

double duck_sum(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = duck_set_array(site, shape, values);
  Sum sum = {0};
  double buffer[BLOCK];
  for (int64_t start = 0; start < array.shape->length; start += BLOCK)
    add_block(&sum, block_at(array, start, buffer), block_size(array, start));
  return result_of(&sum);
}

/// Returns the value that all the elements have in decimal, or NaN if they differ.
static double common_value(DuckArray array) {
  double common = duck_sample_at(array, 0);
  for (int64_t i = 1; i < array.shape->length; i++) {
    double value = duck_sample_at(array, i);
    if (value == common)
      continue;
    if (DUCK_DECIMAL_SUM(1, {1, value}, {-1, common}) != 0)
      return NAN;
    common = DUCK_DECIMAL_SUM(common, {1, common});
  }
  return common;
}

double duck_mean(DuckSite site, const DuckShape *shape, void *values) {
  double mean = duck_sum(site, shape, values) / (double)shape->length;
  // The sum and the quotient are both rounded, which gives three 0.7s another mean than 0.7.
  double common = common_value((DuckArray){shape, values});
  return mean == 0 || isnan(common) ? mean : common;
}

/// Far from zero, a mean is rounded by more than its differences can bear. This is what it lost.
static double error_of_mean(DuckArray array, double mean) {
  Sum residue = {0};
  for (int64_t i = 0; i < array.shape->length; i++)
    add_exactly(&residue.total[0], &residue.lost[0], duck_sample_at(array, i) - mean);
  return result_of(&residue) / (double)array.shape->length;
}

double duck_variance(DuckSite site, const DuckShape *shape, void *values) {
  double mean = duck_mean(site, shape, values);
  DuckArray array = {shape, values};
  if (isfinite(common_value(array)))
    return 0;
  double variance = sum_of_products(1, array, mean, array, mean) / (double)array.shape->length;
  bool has_large_offset = variance < mean * mean * DBL_EPSILON;
  double error = has_large_offset ? error_of_mean(array, mean) : 0;
  return variance - error * error;
}

double duck_dot_product(DuckSite site, const DuckShape *x_shape, void *x_values,
                        const DuckShape *y_shape, void *y_values) {
  DuckArray x = duck_set_array(site, x_shape, x_values);
  DuckArray y = duck_set_array(site, y_shape, y_values);
  return sum_of_products(1, x, 0, y, 0);
}

/// Returns a power of two near 1 / `value`, so that scaling by it rounds nothing.
static double inverse_magnitude(double value) {
  union {
    double real;
    uint64_t bits;
  } power = {value < DBL_MIN ? DBL_MIN : value};
  power.bits &= UINT64_C(0x7FF) << 52;
  return 1 / power.real;
}

double duck_regression(DuckSite site, const DuckShape *x_shape, void *x_values,
                       const DuckShape *y_shape, void *y_values, double at) {
  double x_mean = duck_mean(site, x_shape, x_values), y_mean = duck_mean(site, y_shape, y_values);
  DuckArray x = {x_shape, x_values}, y = {y_shape, y_values};
  DuckExtent extent = duck_extent(x);
  if (!isnan(common_value(x)))
    DUCK_FAIL(site, ConstantRegressor, x.shape->name, duck_float_text(common_value(x)).text);
  // Unscaled, the squares of very large or very small values would not fit.
  double scale = inverse_magnitude(extent.high / 2 - extent.low / 2);
  double slope =
      sum_of_products(scale, x, x_mean, y, y_mean) / sum_of_products(scale, x, x_mean, x, x_mean);
  return y_mean + slope * ((at - x_mean) - error_of_mean(x, x_mean));
}
