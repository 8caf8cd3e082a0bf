// Unrolling: a loop of a few turns inside another is written out, turn by turn.
//
//     for (j = 0; j < n; j++) { for (k = 0; k < 3; k++) { t = t + a[j + k]; } }
//
// Only an innermost loop gets a guard (Versioning.h), and three turns would not repay one. Written
// out, they share the guard of the loop around them. LLVM's own unrolling would also take a loop up
// to an n that was read, as far as the index check of a small array lets it go.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Loops must be as for VersionLoops.
struct UnrollShortLoops : llvm::PassInfoMixin<UnrollShortLoops> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
