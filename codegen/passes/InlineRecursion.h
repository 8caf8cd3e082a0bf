// Recursive inlining, for small recursive functions, whose time goes mostly into calling
// themselves. LLVM's inliner leaves those alone. Base cases aside, one level turns
//
//     fib(n - 1) + fib(n - 2)     into     (fib(n - 2) + fib(n - 3)) + (fib(n - 3) + fib(n - 4))
//
// so each real call does the work of three. And since fib is pure (ir/analysis/Purity.h), a later
// pass may compute fib(n - 3) only once.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct InlineRecursion : llvm::PassInfoMixin<InlineRecursion> {
  static llvm::PreservedAnalyses run(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
};

} // namespace duck::codegen
