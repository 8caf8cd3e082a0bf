#include <fast_float/fast_float.h>

extern "C" {
#include "runtime/text/nearest_float.h"
}

double duck_nearest_float(const char *text, const char *end) {
  double value = 0;
  fast_float::from_chars(*text == '+' ? text + 1 : text, end, value);
  return value;
}
