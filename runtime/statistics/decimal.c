#include "runtime/statistics/decimal.h"

#include "runtime/text/musl.h"
#include "runtime/text/shortest_digits.h"

#include <math.h>
#include <stdbool.h>

/// Every decimal of up to 15 digits survives being stored in a float.
static const uint64_t typed_digits_limit = 1000000000000000;
/// Only a decimal of up to 9 digits is short enough to be recognised under rounding errors.
static const uint64_t short_digits_limit = 1000000000;

/// Returns the part of the value that its rounding errors may be. A subtraction leaves zero bits at
/// the end, and its operands were rounded at about the last bit that is set.
static double relative_noise(double magnitude) {
  // Large values, such as 1e12 + 0.25, end in zero bits when they are exact.
  if (magnitude >= 1e6)
    return 0;
  union {
    double real;
    uint64_t bits;
  } shortened = {magnitude};
  shortened.bits &= shortened.bits - 1;
  double noise = 2 * (magnitude - shortened.real) / magnitude;
  return noise < DUCK_LARGEST_NOISE ? noise : DUCK_LARGEST_NOISE;
}

/// Returns 0.3 for 0.3, and also for 0.3000000000000007, which a program gets from 7.4 - 7.1.
static DuckDecimal intended_decimal(double magnitude) {
  DuckDecimal exact = duck_shortest_digits(magnitude), rounded = exact;
  uint64_t unit = 1;
  for (; exact.digits >= unit * short_digits_limit; unit *= 10)
    rounded.exponent++;
  if (unit == 1)
    return exact;
  rounded.digits = (exact.digits + unit / 2) / unit;
  double error = fabs((double)(int64_t)(rounded.digits * unit - exact.digits));
  return error <= (double)exact.digits * relative_noise(magnitude) ? rounded : exact;
}

/// Multiplies by 10^`places`, and returns whether the product fits.
static bool shift_left(int64_t *digits, int places) {
  for (; places > 0 && *digits != 0; places--)
    if (__builtin_mul_overflow(*digits, 10, digits))
      return false;
  return true;
}

double duck_decimal_sum(const DuckTerm *terms, size_t count, double otherwise) {
  // The sum so far is digits * 10^exponent, and digits ends in no zero.
  int64_t digits = 0;
  int exponent = 0;
  for (const DuckTerm *term = terms; term < terms + count; term++) {
    if (!isfinite(term->value))
      return otherwise;
    if (term->value == 0)
      continue;
    DuckDecimal decimal = intended_decimal(fabs(term->value));
    int64_t added = term->value < 0 ? -(int64_t)decimal.digits : (int64_t)decimal.digits;
    int least = digits != 0 && exponent < decimal.exponent ? exponent : decimal.exponent;
    if (decimal.digits >= typed_digits_limit ||
        __builtin_mul_overflow(added, term->times, &added) ||
        !shift_left(&added, decimal.exponent - least) || !shift_left(&digits, exponent - least) ||
        __builtin_add_overflow(digits, added, &digits))
      return otherwise;
    for (exponent = least; digits != 0 && digits % 10 == 0; digits /= 10)
      exponent++;
  }
  double power = musl_pow(10, exponent < 0 ? -exponent : exponent);
  if (isinf(power))
    return otherwise;
  return exponent < 0 ? (double)digits / power : (double)digits * power;
}
