// Loop-invariant code motion for an element that a loop reads in every iteration and never changes.
//
//     for (c = 0; c <= n; c++) {
//       check(0 <= i < 500);
//       if (weight[i] <= c) { ... best[c - weight[i]] ... }
//     }
//
// LLVM will not load `weight[i]` ahead of its check, since the address might be invalid. Here it is
// loaded before the loop, from the array's start if it lies outside; the check then fails before
// that value is used. The loop's guard (VersionLoops.h) can then reason about `c - weight[i]`.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct HoistInvariantLoads : llvm::PassInfoMixin<HoistInvariantLoads> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
