// A pass for small recursive functions, whose time goes mostly into calling themselves.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Inlines such a function into itself, as unrolling does for a loop.
struct UnrollRecursion : llvm::PassInfoMixin<UnrollRecursion> {
  static llvm::PreservedAnalyses run(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
};

} // namespace duck::codegen
