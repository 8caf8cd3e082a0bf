// Unrolling: a loop of a few iterations inside another is written out, one iteration after another.
//
//     for (j = 0; j < n; j++) { for (k = 0; k < 3; k++) { t = t + a[j + k]; } }
//
// Only an innermost loop gets a guard (VersionLoops.h), and three iterations would not repay one.
// Written out, they share the guard of the loop around them. The work is done by LLVM's UnrollLoop.
// LLVM's own pass does not serve, because it would also unroll a loop up to an n that was read, as
// far as the index check of a small array lets it go.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct UnrollShortLoops : llvm::PassInfoMixin<UnrollShortLoops> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
