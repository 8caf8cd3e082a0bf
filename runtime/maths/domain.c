#include "runtime/maths/domain.h"

#include "runtime/text/numbers.h"

#include <math.h>

void duck_fail_domain(DuckSite site, DuckMessage message, const char *function, double value) {
  duck_fail(site, message, (const char *[]){function, duck_float_text(value).text});
}

void duck_fail_no_real_result(DuckSite site, const char *function, double first, double second) {
  DUCK_FAIL(site, NoRealResultOfTwo, function, duck_float_text(first).text,
            duck_float_text(second).text);
}

void duck_fail_modulo(DuckSite site, double dividend) {
  DUCK_FAIL(site, ModuloByZero, duck_float_text(dividend).text, "0.0");
}

void duck_fail_modulo_of_ints(DuckSite site, int64_t dividend) {
  DUCK_FAIL(site, ModuloByZero, duck_int_text(dividend).text, "0");
}

void duck_require_finite(DuckSite site, const char *function, double value) {
  if (!isfinite(value))
    duck_fail_domain(site, DUCK_MESSAGE_NeedsFinite, function, value);
}

void duck_require_non_negative(DuckSite site, const char *function, double value) {
  if (!isfinite(value) || value < 0)
    duck_fail_domain(site, DUCK_MESSAGE_NeedsNonNegative, function, value);
}
