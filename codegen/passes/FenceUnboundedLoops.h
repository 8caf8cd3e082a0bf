// Keeps the code after a loop that may never end from running before that loop.
//
//     for (...) { while (k < 1) { j = j / 2; }  s = s + n / k; }
//
// The division needs no check, since it is reached only with k above zero. But LLVM's loop-invariant
// code motion assumes that an inner loop ends, and would move `n / k` out of the `for`. A program
// that should loop for ever would then crash, or report an error that it never reaches.
//
// So each way out of a loop with no known bound gets a fence: an empty piece of assembly that, for
// all that LLVM knows, may not return. Running the pass again removes the fences that are no longer
// needed, which would keep the loop around them from being vectorised.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct FenceUnboundedLoops : llvm::PassInfoMixin<FenceUnboundedLoops> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
