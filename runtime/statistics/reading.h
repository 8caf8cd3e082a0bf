// This is the built-in `$leer()`, which reads a value of any type.
#pragma once

#include "runtime/core/site.h"

/// Reads one line: a number, a character as its code, or a truth value as 1 or 0.
double duck_read_anything(DuckSite site);

/// Reads in the same way, and warns of the first lone character. It is more likely a heading, or
/// the `-` that a spreadsheet writes for zero, than a wish for that character's code.
double duck_read_for_number(DuckSite site);
