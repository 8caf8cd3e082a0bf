// Writing a float needs the C++ library Dragonbox, which this header puts behind a C interface.
#pragma once

#include <stdint.h>

/// A decimal has the value `digits` * 10^`exponent`.
typedef struct DuckDecimal {
  uint64_t digits;
  int exponent;
} DuckDecimal;

/// Returns the fewest digits that read back as `value`, which must be finite and above zero.
DuckDecimal duck_shortest_digits(double value);
