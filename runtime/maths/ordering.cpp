#include <algorithm>

extern "C" {
#include "runtime/maths/ordering.h"
}

void duck_sort(double *values, int64_t count) { std::sort(values, values + count); }

void duck_select(double *values, int64_t count, int64_t rank) {
  std::nth_element(values, values + rank, values + count);
}

int64_t duck_lower_bound(const double *sorted, int64_t count, double value) {
  return std::lower_bound(sorted, sorted + count, value) - sorted;
}
