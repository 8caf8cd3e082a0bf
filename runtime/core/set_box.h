// Tells compiled code, before a loop, whether all the elements that the loop will read are set.
//
// Programs declare `a[500][500]`, read n, and fill n by n. So each array remembers one box of
// elements that were found set, and the loop's test is usually two comparisons for each dimension.
// Only for elements outside the box does it call the runtime, which looks at them and grows the
// box. Elements stay set until the whole array is cleared, and that clears its box too.
#pragma once

#include "runtime/core/array.h"

/// In each dimension, the indexes from `begin` up to but not including `end`.
typedef struct DuckBox {
  int64_t begin[DUCK_MAX_RANK];
  int64_t end[DUCK_MAX_RANK];
} DuckBox;

typedef struct DuckSetBox {
  DuckBox box;
  /// The elements asked about, less those that the box has tried to grow by. It tries only what
  /// this pays for, so an array that is no box, such as a triangle, costs at most twice what loops
  /// read.
  int64_t credit;
} DuckSetBox;

/// Whether every element is set, in the box that has these two offsets as opposite corners. It is
/// empty if the last comes before the first. The answer is 1 or 0.
int64_t duck_are_set(DuckArray array, int64_t first, int64_t last);
