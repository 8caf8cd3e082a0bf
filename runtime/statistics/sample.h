// A sample is an array of any element type, seen as the floats that statistics work on.
#pragma once

#include "runtime/core/array.h"

static inline double duck_sample_at(DuckArray array, int64_t offset) {
  return array.shape->element == DUCK_FLOAT ? ((const double *)array.values)[offset]
                                            : (double)duck_element_as_int(array, offset);
}

/// A DuckSample is a copy, and may be reordered. It lasts until the next one is made.
typedef struct DuckSample {
  double *values;
  int64_t count;
  bool has_nan;
} DuckSample;

DuckSample duck_copy_sample(DuckSite site, DuckArray array);

typedef struct DuckExtent {
  double low;
  double high;
} DuckExtent;

/// Returns the values just below and above a place in the sorted sample, which counts from 0. At a
/// whole place they are the same. This reorders the sample, which must hold no NaN.
DuckExtent duck_neighbours(DuckSample sample, double place);

/// Returns the least and the greatest value. Both are NaN if any value is.
DuckExtent duck_extent(DuckArray array);
