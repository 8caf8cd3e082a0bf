#include "runtime/maths/domain.h"

#include "runtime/text/numbers.h"

#include <math.h>

void duck_fail_domain(DuckSite site, DuckMessage message, const char *function, double value) {
  duck_fail(site, message, (const char *[]){function, duck_float_text(value).text});
}

void duck_require_finite(DuckSite site, const char *function, double value) {
  if (!isfinite(value))
    duck_fail_domain(site, DUCK_MESSAGE_NeedsFinite, function, value);
}

void duck_require_non_negative(DuckSite site, const char *function, double value) {
  if (!isfinite(value) || value < 0)
    duck_fail_domain(site, DUCK_MESSAGE_NeedsNonNegative, function, value);
}
