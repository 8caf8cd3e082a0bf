#include "codegen/steps/SmallProducts.h"

#include "codegen/Promises.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>

namespace duck::codegen {
namespace {

/// Up to here a product takes at most two quick instructions; beyond, `imul` is as fast.
constexpr int64_t largestFactor = 10;

void reduce(llvm::WithOverflowInst &checked, llvm::Value *value, int64_t factor) {
  llvm::IRBuilder<> builder(&checked);
  // Without its sign, one comparison tests both ends of a range.
  uint64_t lowest = INT64_MIN / factor;
  llvm::Value *overflows = builder.CreateICmpUGT(builder.CreateSub(value, builder.getInt64(lowest)),
                                                 builder.getInt64(INT64_MAX / factor - lowest));
  llvm::Value *product = builder.CreateMul(value, builder.getInt64(factor));
  promise::ofResultThatFits(product);
  for (llvm::User *user : checked.users())
    user->replaceAllUsesWith(user->getType()->isIntegerTy(1) ? overflows : product);
}

} // namespace

llvm::PreservedAnalyses ReduceSmallProducts::run(llvm::Function &function,
                                                 llvm::FunctionAnalysisManager & /*analyses*/) {
  for (llvm::Instruction &instruction : llvm::instructions(function)) {
    auto *checked = llvm::dyn_cast<llvm::WithOverflowInst>(&instruction);
    if (!checked || checked->getBinaryOp() != llvm::Instruction::Mul)
      continue;
    for (unsigned side : {1, 0}) {
      auto *factor = llvm::dyn_cast<llvm::ConstantInt>(checked->getOperand(side));
      if (factor && factor->getSExtValue() >= 2 && factor->getSExtValue() <= largestFactor) {
        reduce(*checked, checked->getOperand(1 - side), factor->getSExtValue());
        break;
      }
    }
  }
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
