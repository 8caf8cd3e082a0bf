// Gives a counted loop over arrays a second version without the checks that one test before it can
// settle. If that test fails the first version runs, so an error comes exactly where it would have.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Loops must be rotated, and in LCSSA form.
struct VersionLoops : llvm::PassInfoMixin<VersionLoops> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
