#include "runtime/statistics/failures.h"

#include "runtime/text/numbers.h"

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
