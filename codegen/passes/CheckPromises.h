// Part of the self-checking mode (SelfCheck.h): turns each flag and range that was promised to LLVM
// into a test at run time.
//
//     %t = add nsw i64 %a, %b      becomes      if (a + b overflows) abort;  %t = add i64 %a, %b
//
// It must run before LLVM's passes move instructions, since a flag need only hold where its result
// is used.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct CheckPromises : llvm::PassInfoMixin<CheckPromises> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
  /// Promises are made in every function, optimised or not.
  static bool isRequired() { return true; }
};

} // namespace duck::codegen
