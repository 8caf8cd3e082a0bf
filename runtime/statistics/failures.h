// These are the errors of elementary.c. They stand apart so that inlining its functions leaves them
// out.
#pragma once

#include "runtime/maths/domain.h"

DUCK_FAILS void duck_fail_no_real_result(DuckSite site, const char *function, double first,
                                         double second);
DUCK_FAILS void duck_fail_modulo(DuckSite site, double dividend);
DUCK_FAILS void duck_fail_modulo_of_ints(DuckSite site, int64_t dividend);
