#include "runtime/core/set_run.h"

#include <stdbool.h>

// Neighbours are compared sixteen bytes at once. A lane of the result is all ones for a zero.
#define DEFINE_HAS_ZERO(name, Element)                                                             \
  static bool name(const char *at, int64_t stride, int64_t count) {                                \
    typedef Element Lanes __attribute__((vector_size(16), aligned(1), may_alias));                 \
    typedef uint64_t Halves __attribute__((vector_size(16)));                                      \
    const int64_t lanes = 16 / sizeof(Element);                                                    \
    for (; stride == sizeof(Element) && count >= lanes; count -= lanes, at += 16) {                \
      Halves zeros = (Halves)(*(const Lanes *)at == 0);                                            \
      if (zeros[0] | zeros[1])                                                                     \
        return true;                                                                               \
    }                                                                                              \
    for (; count > 0; count--, at += stride)                                                       \
      if (*(const Element *)at == 0)                                                               \
        return true;                                                                               \
    return false;                                                                                  \
  }
DEFINE_HAS_ZERO(has_zero_8, uint8_t)
DEFINE_HAS_ZERO(has_zero_16, uint16_t)
DEFINE_HAS_ZERO(has_zero_32, uint32_t)
DEFINE_HAS_ZERO(has_zero_64, uint64_t)

static bool has_zero(const char *first, int64_t stride, int64_t width, int64_t count) {
  switch (width) {
  case 1: return has_zero_8(first, stride, count);
  case 2: return has_zero_16(first, stride, count);
  case 4: return has_zero_32(first, stride, count);
  default: return has_zero_64(first, stride, count);
  }
}

int64_t duck_extend_run(DuckRun *run, const char *line, int64_t stride, int64_t width, int64_t low,
                        int64_t high) {
  if (high < low)
    return 1;
  // Elements that do not touch the run start a new one. So no call looks at more than it was asked.
  DuckRun known = *run;
  if (low > known.end || high + 1 < known.begin)
    known = (DuckRun){(int32_t)low, (int32_t)low};
  if (low < known.begin) {
    if (has_zero(line + low * stride, stride, width, known.begin - low))
      return 0;
    known.begin = (int32_t)low;
  }
  if (high >= known.end) {
    if (has_zero(line + known.end * stride, stride, width, high + 1 - known.end))
      return 0;
    known.end = (int32_t)high + 1;
  }
  *run = known;
  return 1;
}
