// Speculation: runs the arithmetic of a small `if`, with its checks, ahead of the branch.
//
// A processor often guesses a branch wrongly. LLVM can compute both arms and pick one result, which
// is if-conversion, but not while an arm holds a check. Ahead of the branch, a failed check is an
// error only if its arm is the one that is taken:
//
//     if (odd) { n = n + m; }      t = n + m;
//                                  if (that overflowed) { if (odd) { fail; } }
//                                  if (odd) { n = t; }
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct SpeculateChecks : llvm::PassInfoMixin<SpeculateChecks> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
