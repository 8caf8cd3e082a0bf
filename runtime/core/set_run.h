// A run tells compiled code, before a loop, whether all the elements that the loop will read are
// set.
//
// Programs declare `a[500][500]`, read n, and fill n by n, or a triangle. So each row and each
// column remembers one run of elements that were found set, and the test before a loop is usually
// two comparisons. Only for elements outside the run does it call the runtime, which looks at them.
// Elements stay set until their whole array is cleared, and that clears its runs too.
#pragma once

#include <stdint.h>

/// A run is the indexes from `begin` up to but not including `end`.
typedef struct DuckRun {
  int32_t begin;
  int32_t end;
} DuckRun;

/// Returns 1 if the elements from `low` to `high` of one row or column are set, and adds them to
/// its run. Otherwise it returns 0. Element k is unset if the `width` bytes at `line + k * stride`
/// are zero.
int64_t duck_extend_run(DuckRun *run, const char *line, int64_t stride, int64_t width, int64_t low,
                        int64_t high);
