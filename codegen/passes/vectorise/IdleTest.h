// This writes the vector loop of SkipIdleIterations.h. It follows the idle paths with a mask for each
// block, and bails out as soon as a lane leaves them or changes a variable.
#pragma once

#include "codegen/passes/vectorise/IdlePaths.h"
#include "codegen/passes/vectorise/VectorFunction.h"

namespace duck::codegen {

/// The function is to be called on the loop's jump back. It returns a number of iterations that are
/// sure to be idle, from the next one on.
VectorFunction writeIdleTest(IdlePaths &paths);

} // namespace duck::codegen
