// The runtime finds out what the processor can do beyond baseline x86-64.
#pragma once

#include <stdbool.h>

/// Compiled code reads this flag before each vectorised loop; see codegen/passes/vectorise/.
extern bool duck_has_avx2;

void duck_examine_processor(void);
