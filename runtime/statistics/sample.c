#include "runtime/statistics/sample.h"

#include "runtime/core/memory.h"
#include "runtime/statistics/ordering.h"

#include <math.h>

/// Fresh memory costs more than selecting a median in it, so one block serves every call.
static double *scratch(DuckSite site, size_t size) {
  static double *block;
  static size_t block_size;
  if (size > block_size) {
    duck_release(block, block_size);
    block = NULL;
    block_size = 0;
    block = duck_allocate(site, size);
    block_size = size;
    duck_expect_to_fill(block, size);
  }
  return block;
}

DuckSample duck_copy_sample(DuckSite site, DuckArray array) {
  DuckSample sample = {.count = array.shape->length};
  sample.values = scratch(site, (size_t)sample.count * sizeof(double));
  bool has_plain_zero = false;
  for (int64_t i = 0; i < sample.count; i++) {
    double value = duck_sample_at(array, i);
    sample.values[i] = value;
    sample.has_nan |= __builtin_isnan(value);
    has_plain_zero |= value == 0 && !__builtin_signbit(value);
  }
  // -0.0 and 0.0 are equal, so each C++ library would sort them in its own way. Adding 0 makes them
  // one.
  for (int64_t i = 0; has_plain_zero && i < sample.count; i++)
    sample.values[i] += 0.0;
  return sample;
}

DuckExtent duck_neighbours(DuckSample sample, double place) {
  int64_t rank = (int64_t)place;
  duck_select(sample.values, sample.count, rank);
  double below = sample.values[rank];
  if (place == (double)rank)
    return (DuckExtent){below, below};
  double above = INFINITY;
  for (int64_t i = rank + 1; i < sample.count; i++)
    above = sample.values[i] < above ? sample.values[i] : above;
  return (DuckExtent){below, above};
}

DuckExtent duck_extent(DuckArray array) {
  DuckExtent extent = {INFINITY, -INFINITY};
  bool has_nan = false;
  for (int64_t i = 0; i < array.shape->length; i++) {
    double value = duck_sample_at(array, i);
    has_nan |= __builtin_isnan(value);
    extent.low = value < extent.low ? value : extent.low;
    extent.high = value > extent.high ? value : extent.high;
  }
  return has_nan ? (DuckExtent){NAN, NAN} : extent;
}
