// Code sinking: if both arms of an `if` end by storing an element, one store after them does it.
// With no store left in the arms, LLVM can remove the branch, as in the heart of a merge sort:
//
//     if (c) { out[k] = x; } else { out[k] = y; }      becomes      out[k] = c ? x : y;
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct SinkStores : llvm::PassInfoMixin<SinkStores> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
