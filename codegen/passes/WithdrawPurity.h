// Takes back the promise that a function has no side effects (Promises.h), once the optimiser has
// used it. Such a function may still end in a runtime error. LLVM's passes keep its calls for that
// reason, but the quick instruction selector drops a call whose result is unused.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct WithdrawPurity : llvm::PassInfoMixin<WithdrawPurity> {
  static llvm::PreservedAnalyses run(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
};

} // namespace duck::codegen
