// What each call takes from DUCK_CALL_BUDGET. Both back ends charge these costs, so they stop
// an endless recursion at the same call.
#pragma once

#include "ir/analysis/ArrayPassing.h"

namespace duck::ir {

/// By function. A function that cannot lead to recursion costs nothing.
std::vector<uint64_t> findCallCosts(const Program &program, const CallGraph &calls,
                                    const ArrayPassing &passing);

} // namespace duck::ir
