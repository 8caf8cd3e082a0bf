// The verifier checks all that the back ends take for granted, so that no quadruples can crash
// them. It runs on those of a .quad file, and on the generator's own, where a problem is a bug in
// duckc.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

namespace duck::ir {

/// Returns the first problem of each function. Every function must have at least one quadruple.
std::vector<Problem> verify(const Program &program);

} // namespace duck::ir
