// Values from standard input, one for each line. A line that does not fit is a runtime error.
#pragma once

#include "runtime/core/site.h"

int64_t duck_read_int(DuckSite site);
double duck_read_float(DuckSite site);
uint32_t duck_read_char(DuckSite site);

/// A number, a character as its code, or a truth value as 1 or 0.
double duck_read_anything(DuckSite site);
