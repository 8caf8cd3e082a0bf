// A float holds 7.1 only approximately, so 7.4 - 7.1 and 8.5 - 8.2 differ in their last bits. Where
// a statistic asks whether two such results are equal, that would change the answer. These sums are
// done on the decimal digits instead, as a student does them by hand.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct DuckTerm {
  int64_t times;
  double value;
} DuckTerm;

/// Returns the sum of `times` * `value` over the terms. Its sign is exact, and sums that are equal
/// in decimal give the same float. If a value is no decimal of at most 15 digits, or the sum would
/// need more than 64 bits, the result is `otherwise`.
double duck_decimal_sum(const DuckTerm *terms, size_t count, double otherwise);

#define DUCK_DECIMAL_SUM(otherwise, ...)                                                           \
  duck_decimal_sum((DuckTerm[]){__VA_ARGS__},                                                      \
                   sizeof((DuckTerm[]){__VA_ARGS__}) / sizeof(DuckTerm), otherwise)

/// Rounding errors are taken to be smaller than this part of a value.
#define DUCK_LARGEST_NOISE 1e-10
