// These functions put the C++ library's sorting and selection behind a C interface. No value may be
// NaN.
#pragma once

#include <stdint.h>

void duck_sort(double *values, int64_t count);

/// In linear time, puts at `rank` the value that sorting would, with no larger value before it.
void duck_select(double *values, int64_t count, int64_t rank);

/// Returns the first place in `sorted` whose value is not below `value`.
int64_t duck_lower_bound(const double *sorted, int64_t count, double value);
