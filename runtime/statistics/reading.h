// This is the built-in `$leer()`, which reads a value of any type.
#pragma once

#include "runtime/core/site.h"

/// Reads one line: a number, a character as its code, or a truth value as 1 or 0.
double duck_read_anything(DuckSite site);
