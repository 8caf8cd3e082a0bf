#include "runtime/text/numbers.h"

#include "runtime/text/shortest_digits.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

static int count_digits(uint64_t value) {
  int count = 1;
  for (; value >= 10000; value /= 10000)
    count += 4;
  return count + (value >= 10) + (value >= 100) + (value >= 1000);
}

/// Writes the last `count` digits of `value`, two at a time to halve the divisions.
static char *put_digits(char *out, uint64_t value, int count) {
  static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                              "25262728293031323334353637383940414243444546474849"
                              "50515253545556575859606162636465666768697071727374"
                              "75767778798081828384858687888990919293949596979899";
  int left = count;
  for (; left >= 2; left -= 2, value /= 100)
    memcpy(out + left - 2, pairs + value % 100 * 2, 2);
  if (left == 1)
    out[0] = (char)('0' + value % 10);
  return out + count;
}

/// Writes `count` digits with a point after the first `point` of them.
static char *put_with_point(char *out, uint64_t digits, int count, int point) {
  put_digits(out + 1, digits, count);
  memmove(out, out + 1, (size_t)point);
  out[point] = '.';
  return out + count + 1;
}

static char *put_scientific(char *out, uint64_t digits, int count, int exponent) {
  out = count == 1 ? put_digits(out, digits, 1) : put_with_point(out, digits, count, 1);
  *out++ = 'e';
  *out++ = exponent < 0 ? '-' : '+';
  int magnitude = exponent < 0 ? -exponent : exponent;
  return put_digits(out, (uint64_t)magnitude, magnitude < 100 ? 2 : 3);
}

static char *put_decimal(char *out, DuckDecimal decimal, bool always_with_point) {
  int count = count_digits(decimal.digits);
  int point = count + decimal.exponent;
  if (point > 16 || point < -3)
    return put_scientific(out, decimal.digits, count, point - 1);
  if (point <= 0)
    return put_with_point(out, decimal.digits, count - point + 1, 1);
  if (point < count)
    return put_with_point(out, decimal.digits, count, point);
  out = put_digits(put_digits(out, decimal.digits, count), 0, point - count);
  if (always_with_point) {
    *out++ = '.';
    *out++ = '0';
  }
  return out;
}

static uint64_t magnitude_of(int64_t value) {
  return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

static char *put_sign(char *out, bool negative) {
  *out = '-';
  return out + negative;
}

size_t duck_format_int(int64_t value, char *out) {
  uint64_t digits = magnitude_of(value);
  return (size_t)(put_digits(put_sign(out, value < 0), digits, count_digits(digits)) - out);
}

size_t duck_format_float(double value, char *out) {
  char *end = put_sign(out, signbit(value) && !isnan(value));
  if (!isfinite(value)) {
    memcpy(end, isnan(value) ? "nan" : "inf", sizeof "nan");
    return (size_t)(end + 3 - out);
  }
  DuckDecimal decimal = value == 0 ? (DuckDecimal){0, 0} : duck_shortest_digits(fabs(value));
  return (size_t)(put_decimal(end, decimal, true) - out);
}

size_t duck_format_decimal(int64_t digits, int exponent, char *out) {
  DuckDecimal decimal = {magnitude_of(digits), digits == 0 ? 0 : exponent};
  for (; decimal.digits != 0 && decimal.digits % 10 == 0; decimal.digits /= 10)
    decimal.exponent++;
  return (size_t)(put_decimal(put_sign(out, digits < 0), decimal, false) - out);
}

DuckNumberText duck_int_text(int64_t value) {
  DuckNumberText result;
  result.text[duck_format_int(value, result.text)] = '\0';
  return result;
}

DuckNumberText duck_float_text(double value) {
  DuckNumberText result;
  result.text[duck_format_float(value, result.text)] = '\0';
  return result;
}
