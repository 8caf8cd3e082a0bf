// These functions report that a built-in's argument is outside its domain.
#pragma once

#include "runtime/core/error.h"

/// `message` takes the function's name and the value.
DUCK_FAILS void duck_fail_domain(DuckSite site, DuckMessage message, const char *function,
                                 double value);

void duck_require_finite(DuckSite site, const char *function, double value);
void duck_require_non_negative(DuckSite site, const char *function, double value);
