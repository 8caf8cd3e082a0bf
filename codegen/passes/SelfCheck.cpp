#include "codegen/passes/SelfCheck.h"

#include "codegen/Promises.h"
#include "codegen/passes/Invariants.h"

#include <llvm/IR/Module.h>

namespace duck::codegen {

void reportFalseProof(llvm::IRBuilder<> &builder, const llvm::Twine &claim) {
  llvm::FunctionCallee report = builder.GetInsertBlock()->getModule()->getOrInsertFunction(
      "duck_fail_false_proof", builder.getVoidTy(), builder.getInt64Ty(), builder.getPtrTy());
  promise::ofRuntimeFunction(*llvm::cast<llvm::Function>(report.getCallee()),
                             promise::RuntimeRole::Fails);
  llvm::DebugLoc place = builder.getCurrentDebugLocation();
  builder.CreateCall(report, {builder.getInt64(place ? place.getLine() : 0),
                              builder.CreateGlobalString(claim.str(), "claim")});
  promise::afterFailure(builder);
}

void abortIf(llvm::Value *isFalse, llvm::Instruction &before, const llvm::Twine &claim) {
  llvm::IRBuilder<> builder(&before);
  isFalse = frozen(builder, isFalse);
  llvm::BasicBlock *test = before.getParent();
  llvm::BasicBlock *passed = test->splitBasicBlock(&before, "proved");
  auto *failed = llvm::BasicBlock::Create(test->getContext(), "false_proof", test->getParent());
  test->getTerminator()->eraseFromParent();
  builder.SetInsertPoint(test);
  builder.CreateCondBr(isFalse, failed, passed);
  builder.SetInsertPoint(failed);
  reportFalseProof(builder, claim);
}

} // namespace duck::codegen
