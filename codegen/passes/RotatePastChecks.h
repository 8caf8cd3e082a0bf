// Loop rotation moves a loop's test from its top to its bottom, one block at a time. LLVM moves one
// block and stops, so with a check in the condition it leaves that check at the bottom, and the real
// test at the top:
//
//     while (k + l <= n) { ... }       check(k + l fits);
//                                      do { if (k + l > n) break; ...; check(k + l fits); } while (true);
//
// No later pass finds a trip count there. This one goes on rotating until the loop ends in its test.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct RotatePastChecks : llvm::PassInfoMixin<RotatePastChecks> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
