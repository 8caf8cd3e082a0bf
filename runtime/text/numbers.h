// These functions write numbers as text.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { DUCK_NUMBER_MAX = 48 };

/// Each writes at most DUCK_NUMBER_MAX bytes, with no terminator, and returns how many count.
size_t duck_format_int(int64_t value, char *out);

/// Writes a float as Python's repr does: `5.0`, `0.0001`, `1e+16`, `nan`.
size_t duck_format_float(double value, char *out);

/// Writes `digits` * 10^`exponent` exactly and with no `.0`, as pictures need it.
size_t duck_format_decimal(int64_t digits, int exponent, char *out);

/// This holds a number as a C string that can be returned by value, for messages.
typedef struct DuckNumberText {
  char text[DUCK_NUMBER_MAX + 1];
} DuckNumberText;

DuckNumberText duck_int_text(int64_t value);
DuckNumberText duck_float_text(double value);
