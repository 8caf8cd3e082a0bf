#include "runtime/statistics/elementary.h"

#include "runtime/maths/rounding.h"
#include "runtime/statistics/failures.h"
#include "runtime/text/musl.h"

#include <stdbool.h>

static void require(DuckSite site, const char *function, double argument, bool has_real_result) {
  if (!has_real_result)
    duck_fail_domain(site, DUCK_MESSAGE_NoRealResult, function, argument);
}

double duck_modulo(DuckSite site, double dividend, double divisor) {
  if (divisor == 0)
    duck_fail_modulo(site, dividend);
  double remainder = duck_remainder(dividend, divisor);
  if (__builtin_isnan(remainder))
    duck_fail_no_real_result(site, "$modulo", dividend, divisor);
  return remainder;
}

double duck_modulo_of_ints(DuckSite site, int64_t dividend, int64_t divisor) {
  if (divisor > 0) {
    int64_t remainder = dividend % divisor;
    return (double)(remainder < 0 ? remainder + divisor : remainder);
  }
  if (divisor == 0)
    duck_fail_modulo_of_ints(site, dividend);
  // The processor traps on INT64_MIN % -1.
  int64_t remainder = divisor == -1 ? 0 : dividend % divisor;
  return (double)(remainder > 0 ? remainder + divisor : remainder);
}

double duck_square_root(DuckSite site, double value) {
  require(site, "$raiz", value, value >= 0);
  return __builtin_sqrt(value);
}

double duck_exp(DuckSite site, double value) {
  require(site, "$exp", value, !__builtin_isnan(value));
  return musl_exp(value);
}

double duck_log(DuckSite site, double value) {
  require(site, "$log", value, value > 0);
  return musl_log(value);
}

double duck_power(DuckSite site, double base, double exponent) {
  // One multiplication is correctly rounded, and squares are the common case.
  double result = exponent == 2 ? base * base : musl_pow(base, exponent);
  if (__builtin_isnan(result) || (base == 0 && exponent < 0))
    duck_fail_no_real_result(site, "$elevar", base, exponent);
  return result;
}

double duck_round(DuckSite site, double value) {
  (void)site;
  return duck_nearest_whole(value);
}

double duck_ceiling(DuckSite site, double value) {
  (void)site;
  return duck_whole_above(value);
}

double duck_floor(DuckSite site, double value) {
  (void)site;
  return duck_whole_below(value);
}

double duck_sine(DuckSite site, double radians) {
  require(site, "$sen", radians, __builtin_isfinite(radians));
  return musl_sin(radians);
}

double duck_cosine(DuckSite site, double radians) {
  require(site, "$cos", radians, __builtin_isfinite(radians));
  return musl_cos(radians);
}

double duck_tangent(DuckSite site, double radians) {
  require(site, "$tan", radians, __builtin_isfinite(radians));
  return musl_tan(radians);
}

double duck_cotangent(DuckSite site, double radians) {
  require(site, "$cotan", radians, __builtin_isfinite(radians) && radians != 0);
  return 1 / musl_tan(radians);
}

double duck_secant(DuckSite site, double radians) {
  require(site, "$sec", radians, __builtin_isfinite(radians));
  return 1 / musl_cos(radians);
}

double duck_cosecant(DuckSite site, double radians) {
  require(site, "$cosec", radians, __builtin_isfinite(radians) && radians != 0);
  return 1 / musl_sin(radians);
}
