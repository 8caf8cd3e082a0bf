// Strength reduction of checked products. The processor multiplies by a small constant with a shift
// or an addition, but those do not tell of overflow. So the check becomes a test of the operand:
//
//     x * 3 overflows      if x is outside INT64_MIN / 3 ... INT64_MAX / 3
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct ReduceSmallProducts : llvm::PassInfoMixin<ReduceSmallProducts> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
