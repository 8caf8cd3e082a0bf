// Outlining: moves the loops of a long function into functions of their own.
//
// LLVM's passes take quadratic time over one function, and a program spends its time in loops. So a
// long function is left unoptimised, and only its loops are optimised, each by itself. A loop that
// is itself too long is treated alike: the loops inside it move out.
#pragma once

#include "codegen/lower/Lowered.h"

namespace duck::codegen {

/// In quadruples, or about four hundred statements.
constexpr uint32_t maxOptimisedWhole = 2000;

inline bool isOptimisedWhole(const ir::Function &function) {
  return function.end - function.begin <= maxOptimisedWhole;
}

void outlineLoops(const Lowered &lowered);

} // namespace duck::codegen
