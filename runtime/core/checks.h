// The VM and compiled code call these functions when a check fails, and share these limits.
#pragma once

#include "runtime/core/error.h"

#include <stdbool.h>
#include <stdint.h>

/// Floats from -2^63 up to, and not including, this one truncate to an int.
#define DUCK_INT_LIMIT 0x1p63

static inline bool duck_fits_int(double value) {
  return value >= -DUCK_INT_LIMIT && value < DUCK_INT_LIMIT;
}

/// `operation` is one of `+ - * /`.
DUCK_FAILS void duck_fail_overflow(DuckSite site, int64_t left, int64_t operation, int64_t right);

/// Reports an overflow of `+` or `-` from the wrapped result, so that the hot path need not keep
/// the left operand.
DUCK_FAILS void duck_fail_wrapped(DuckSite site, int64_t result, int64_t operation, int64_t right);

DUCK_FAILS void duck_fail_division(DuckSite site);
DUCK_FAILS void duck_fail_float_to_int(DuckSite site, double value);
DUCK_FAILS void duck_fail_int_to_char(DuckSite site, int64_t value);
DUCK_FAILS void duck_fail_unset(DuckSite site, const char *name);
DUCK_FAILS void duck_fail_missing_return(DuckSite site, const char *function);

/// The budget is what is left for further calls: bytes of variables in the high half, calls in the
/// low half. A call subtracts its cost, and has passed a limit if either half is then negative.
#define DUCK_CALL_BUDGET ((UINT64_C(1) << 30) << 32 | 1000000)
#define DUCK_CALLS_SPENT (UINT64_C(1) << 31)
#define DUCK_BYTES_SPENT (UINT64_C(1) << 63)

DUCK_FAILS void duck_fail_call_depth(DuckSite site, const char *function, uint64_t budget);

/// Only code that was compiled to check itself calls this; see codegen/passes/SelfCheck.h. It is a
/// fault of duckc's, so the program aborts.
DUCK_FAILS void duck_fail_false_proof(int64_t line, const char *claim);
