// These functions round floats and take their remainders. The C library's are slower, and can give
// -0.0, which would puzzle a beginner.
#pragma once

#include "runtime/text/musl.h"

#include <stdbool.h>
#include <stdint.h>

/// From here up, every double is a whole number.
#define DUCK_ALL_WHOLE 0x1p52

/// Rounds to the nearest whole number. A half goes to the even one.
static inline double duck_nearest_whole(double value) {
  if (!(__builtin_fabs(value) < DUCK_ALL_WHOLE))
    return value;
  // Adding 2^52 leaves no bits for a fraction, so the processor rounds.
  double shift = __builtin_copysign(DUCK_ALL_WHOLE, value);
  return (value + shift) - shift;
}

static inline double duck_whole_above(double value) {
  double nearest = duck_nearest_whole(value);
  return nearest + (nearest < value ? 1 : 0);
}

static inline double duck_whole_below(double value) {
  double nearest = duck_nearest_whole(value);
  return nearest - (nearest > value ? 1 : 0);
}

static inline bool duck_is_small_whole(double value) {
  return __builtin_fabs(value) < DUCK_ALL_WHOLE && (double)(int64_t)value == value;
}

/// Returns the remainder with the sign of the divisor, which is not zero, or NaN if there is none.
static inline double duck_remainder(double dividend, double divisor) {
  // fmod works bit by bit, and most arguments are whole.
  double remainder = duck_is_small_whole(dividend) && duck_is_small_whole(divisor)
                         ? (double)((int64_t)dividend % (int64_t)divisor)
                         : musl_fmod(dividend, divisor);
  if (remainder == 0)
    return __builtin_copysign(0, divisor);
  return (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
}
