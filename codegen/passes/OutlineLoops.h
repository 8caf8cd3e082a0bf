// Outlining: moves the loops of a long function into functions of their own.
//
// LLVM's passes take quadratic time over one function, and a program spends its time in loops. So a
// long function is marked `optnone`, and only its loops are optimised, each by itself. A loop that
// is itself too long is treated alike: the loops inside it move out.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct OutlineLoops : llvm::PassInfoMixin<OutlineLoops> {
  static llvm::PreservedAnalyses run(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
};

} // namespace duck::codegen
