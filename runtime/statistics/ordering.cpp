#include <algorithm>

extern "C" {
#include "runtime/statistics/ordering.h"
}

void duck_sort(double *values, int64_t count) { std::sort(values, values + count); }

namespace {

/// Moves the values that pass the test to the front. It has no branch for a processor to guess.
template <typename Test> double *partition(double *first, const double *last, Test test) {
  for (double *next = first; next < last; next++) {
    double value = *next;
    *next = *first;
    *first = value;
    first += test(value) ? 1 : 0;
  }
  return first;
}

double medianOfSome(const double *first, const double *last) {
  constexpr int count = 15;
  double some[count];
  for (int i = 0; i < count; i++)
    some[i] = first[(last - first) / count * i];
  std::nth_element(some, some + count / 2, some + count);
  return some[count / 2];
}

} // namespace

void duck_select(double *values, int64_t count, int64_t rank) {
  double *first = values;
  double *last = values + count;
  double *wanted = values + rank;
  // Good pivots visit about twice the count. After many bad ones, the library takes over.
  for (int64_t visits = 0; last - first > 100 && visits < 8 * count; visits += last - first) {
    double pivot = medianOfSome(first, last);
    double *middle = partition(first, last, [=](double value) { return value < pivot; });
    if (middle == first) {
      middle = partition(first, last, [=](double value) { return value == pivot; });
      if (wanted < middle)
        return;
    }
    (wanted < middle ? last : first) = middle;
  }
  std::nth_element(first, wanted, last);
}

int64_t duck_lower_bound(const double *sorted, int64_t count, double value) {
  return std::lower_bound(sorted, sorted + count, value) - sorted;
}
