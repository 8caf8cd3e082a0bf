// Store-to-load forwarding across iterations. In a table that is filled from left to right, each
// iteration reads what the one before has just stored, and waits for it to pass through memory:
//
//     for (j = 1; j < n; j++)                 left = d[0];
//       d[j] = d[j - 1] + c[j];               for (j = 1; j < n; j++) { left = left + c[j]; d[j] = left; }
//
// LLVM's GVN does this for C. It cannot once a check stands above the load, since the first load
// would then run although that check might fail. EarlyLoad.h makes that safe.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct ForwardStores : llvm::PassInfoMixin<ForwardStores> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
