// This analysis finds what each call takes from DUCK_CALL_BUDGET, the limit on calls in progress
// and on the bytes of their variables. Both back ends charge these costs, so they stop an endless
// recursion at the same call, however much real stack each of them uses.
//
//     int fib(n: int) { ... fib(n - 1) ... }     1: it recurses
//     void table() { ... fib(i) ... }            1: it is in progress while fib recurses
//     int square(n: int) { return n * n; }       0: it cannot lead to recursion
//
// The low half of a cost is that count. The high half is the bytes of a recursive function's frame,
// in a program whose frames are large enough to matter.
#pragma once

#include "ir/analysis/ArrayPassing.h"

namespace duck::ir {

/// Returns the cost of a call to each function.
std::vector<uint64_t> findCallCosts(const Program &program, const CallGraph &calls,
                                    const ArrayPassing &passing);

} // namespace duck::ir
