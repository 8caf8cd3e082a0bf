// Purity says how much of the world a call can see or change, itself or through its callees.
//
//     int fib(n: int) { ... return fib(n - 1) + fib(n - 2); }     Pure
//     int scaled(n: int) { return n * factor; }                   Reads, since `factor` is global
//     int loud(n: int) { print(n); return n; }                    HasSideEffects
//
// Two equal calls of a pure function can share one result, and so can those of one that reads, if
// nothing is stored between them. A runtime error is not counted as a side effect, because the
// second call is then never reached. Nor does it excuse what the function did before the error.
#pragma once

#include "ir/analysis/ArrayPassing.h"

namespace duck::ir {

/// Each level allows what those before it do.
enum class Purity : uint8_t { Pure, Reads, HasSideEffects };

/// Returns the purity of each function.
std::vector<Purity> findPurity(const Program &program, const CallGraph &calls,
                               const ArrayPassing &passing);

} // namespace duck::ir
