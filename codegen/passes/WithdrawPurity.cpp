#include "codegen/passes/WithdrawPurity.h"

#include "codegen/passes/Statistic.h"

#include <llvm/IR/Module.h>

namespace duck::codegen {
namespace {

Statistic withdrawn("withdraw-purity", "functions that are no longer pure");

} // namespace

llvm::PreservedAnalyses WithdrawPurity::run(llvm::Module &module,
                                            llvm::ModuleAnalysisManager & /*analyses*/) {
  bool hasChanged = false;
  for (llvm::Function &function : module) {
    if (function.onlyReadsMemory() && !function.willReturn()) {
      function.removeFnAttr(llvm::Attribute::Memory);
      ++withdrawn;
      hasChanged = true;
    }
  }
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
