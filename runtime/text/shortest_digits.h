// The one C++ function that number formatting needs: Dragonbox, behind a C interface.
#pragma once

#include <stdint.h>

/// The value `digits` * 10^`exponent`.
typedef struct DuckDecimal {
  uint64_t digits;
  int exponent;
} DuckDecimal;

/// The fewest digits that read back as `value`, which must be finite and above zero.
DuckDecimal duck_shortest_digits(double value);
