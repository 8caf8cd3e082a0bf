#include "codegen/passes/ReduceSmallProducts.h"

#include "codegen/Promises.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/Statistic.h"

#include <llvm/IR/Dominators.h>
#include <llvm/IR/PatternMatch.h>

namespace duck::codegen {
namespace {

using namespace llvm::PatternMatch;
using llvm::Instruction;
using llvm::Value;

/// Up to here a product takes at most two quick instructions; beyond, `imul` is as fast.
constexpr int64_t largestFactor = 10;

Statistic products("reduce-small-products", "products checked by a range");

/// Returns which operand is a small constant.
std::optional<unsigned> smallFactorOf(const llvm::WithOverflowInst &product) {
  for (unsigned side : {1, 0})
    if (auto *factor = llvm::dyn_cast<llvm::ConstantInt>(product.getOperand(side));
        factor && factor->getBitWidth() == 64 && factor->getSExtValue() >= 2 &&
        factor->getSExtValue() <= largestFactor)
      return side;
  return std::nullopt;
}

/// Whether the product's result is used only after the check has passed, where it is known to fit.
bool isUsedOnlyIfItFits(const llvm::WithOverflowInst &product, const Check &check,
                        const llvm::DominatorTree &dominators) {
  const llvm::BasicBlockEdge passing(check.branch->getParent(), check.ifPassed());
  return check.ifPassed()->getSinglePredecessor() && check.ifPassed()->phis().empty() &&
         llvm::all_of(product.users(), [&](const llvm::User *part) {
           return llvm::isa<llvm::ExtractValueInst>(part) &&
                  (part->getType()->isIntegerTy(1) ||
                   llvm::all_of(part->uses(), [&](const llvm::Use &use) {
                     return dominators.dominates(passing, use);
                   }));
         });
}

void reduce(llvm::WithOverflowInst &checked, unsigned side, const Check &check) {
  Value *value = checked.getOperand(1 - side);
  int64_t factor = llvm::cast<llvm::ConstantInt>(checked.getOperand(side))->getSExtValue();
  llvm::IRBuilder<> builder(&checked);
  // Without its sign, one comparison tests both ends of a range.
  uint64_t lowest = INT64_MIN / factor;
  Value *overflows = builder.CreateICmpUGT(builder.CreateSub(value, builder.getInt64(lowest)),
                                           builder.getInt64(INT64_MAX / factor - lowest));
  builder.SetInsertPoint(check.ifPassed(), check.ifPassed()->getFirstInsertionPt());
  Value *product = builder.CreateMul(value, builder.getInt64(factor));
  promise::ofResultThatFits(product);
  for (llvm::User *part : llvm::make_early_inc_range(checked.users())) {
    part->replaceAllUsesWith(part->getType()->isIntegerTy(1) ? overflows : product);
    llvm::cast<Instruction>(part)->eraseFromParent();
  }
  checked.eraseFromParent();
  ++products;
}

} // namespace

llvm::PreservedAnalyses ReduceSmallProducts::run(llvm::Function &function,
                                                 llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = false;
  for (llvm::BasicBlock &block : function) {
    std::optional<Check> check = checkEnding(block);
    llvm::WithOverflowInst *product = nullptr;
    if (!check || check->passing ||
        !match(check->branch->getCondition(), m_ExtractValue<1>(m_WithOverflowInst(product))) ||
        product->getIntrinsicID() != llvm::Intrinsic::smul_with_overflow)
      continue;
    std::optional<unsigned> side = smallFactorOf(*product);
    if (side && isUsedOnlyIfItFits(*product, *check,
                                   analyses.getResult<llvm::DominatorTreeAnalysis>(function))) {
      reduce(*product, *side, *check);
      hasChanged = true;
    }
  }
  return hasChanged ? llvm::PreservedAnalyses::allInSet<llvm::CFGAnalyses>()
                    : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
