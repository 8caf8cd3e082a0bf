// Keeps the compile time of a long function linear. LLVM's back end searches all of a function's
// float constants for each new one, but keeps no such list of ints. So where a function has many,
// each is written as its bits:
//
//     fmul double %x, 1.5      becomes      fmul double %x, (bitcast i64 4609434218613702656)
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct FloatsAsBits : llvm::PassInfoMixin<FloatsAsBits> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
  /// It is meant for long functions, which the other passes skip.
  static bool isRequired() { return true; }
};

} // namespace duck::codegen
