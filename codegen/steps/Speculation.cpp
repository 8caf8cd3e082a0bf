#include "codegen/steps/Speculation.h"

#include "codegen/Promises.h"
#include "codegen/steps/Choices.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;

/// Both arms always run. Beyond about seven operators with their checks, a wrong guess costs less.
constexpr size_t maxInstructionsInArm = 28;

struct Hoisting {
  /// What runs ahead, in order. A branch among them is a check.
  llvm::SmallSetVector<Instruction *, 16> early;
  int checks = 0;
  int elementStores = 0;
};

bool canRunEarly(const Instruction &instruction, bool followsStore) {
  if (llvm::isa<llvm::LoadInst>(instruction))
    return !followsStore && !isElementAccess(instruction) &&
           llvm::isSafeToSpeculativelyExecute(&instruction);
  return !instruction.isIntDivRem() && !llvm::isa<llvm::PHINode>(instruction) &&
         llvm::isSafeToSpeculativelyExecute(&instruction);
}

/// Empty unless the arm is short, works on ints, and all its checks can run ahead.
std::optional<Hoisting> hoistingFor(const Arm &arm) {
  Hoisting hoisting;
  size_t size = 0;
  bool followsStore = false;
  auto hasEarlyOperands = [&](Instruction &instruction) {
    return llvm::all_of(instruction.operand_values(), [&](llvm::Value *operand) {
      auto *source = llvm::dyn_cast<Instruction>(operand);
      return !source || hoisting.early.contains(source) ||
             !llvm::is_contained(arm.pieces, source->getParent());
    });
  };
  for (llvm::BasicBlock *piece : arm.pieces) {
    for (Instruction &each : *piece) {
      bool isCall = llvm::isa<llvm::CallInst>(each) && !llvm::isa<llvm::WithOverflowInst>(each);
      bool isFloatArithmetic =
          llvm::isa<llvm::BinaryOperator>(each) && each.getType()->isDoubleTy();
      if (++size > maxInstructionsInArm || isCall || isFloatArithmetic)
        return std::nullopt;
      if (llvm::isa<llvm::StoreInst>(each)) {
        hoisting.elementStores += isElementAccess(each) ? 1 : 0;
        followsStore |= !isElementAccess(each);
      } else if (each.isTerminator() && each.getNumSuccessors() == 2) {
        llvm::BasicBlock *failure =
            each.getSuccessor(promise::failureIn(*each.getSuccessor(0)) ? 0 : 1);
        if (!hasEarlyOperands(each) || !failure->getSinglePredecessor() ||
            !llvm::all_of(*failure, hasEarlyOperands))
          return std::nullopt;
        hoisting.early.insert(&each);
        hoisting.checks++;
      } else if (!each.isTerminator() && canRunEarly(each, followsStore) &&
                 hasEarlyOperands(each)) {
        hoisting.early.insert(&each);
      }
    }
  }
  return hoisting;
}

/// `side` is 0 for the arm that runs when the branch's condition is true.
void moveCheck(llvm::BranchInst &check, llvm::BranchInst &branch, unsigned side) {
  unsigned failing = promise::failureIn(*check.getSuccessor(0)) ? 0 : 1;
  llvm::IRBuilder<> builder(&branch);
  llvm::Value *fails =
      failing == 0 ? check.getCondition() : builder.CreateNot(check.getCondition());
  Instruction *afterFailing = llvm::SplitBlockAndInsertIfThen(
      fails, &branch, false, llvm::MDBuilder(branch.getContext()).createUnlikelyBranchWeights());
  auto *ifTaken = llvm::BranchInst::Create(check.getSuccessor(failing), branch.getParent(),
                                           branch.getCondition());
  if (side == 1)
    ifTaken->swapSuccessors();
  llvm::ReplaceInstWithInst(afterFailing, ifTaken);
  llvm::ReplaceInstWithInst(&check, llvm::BranchInst::Create(check.getSuccessor(1 - failing)));
}

} // namespace

llvm::PreservedAnalyses SpeculateChecks::run(llvm::Function &function,
                                             llvm::FunctionAnalysisManager & /*analyses*/) {
  for (const Choice &choice : findChoices(function)) {
    std::array moves = {hoistingFor(choice.arms[0]), hoistingFor(choice.arms[1])};
    // An element's store can only leave its arm together with one from the other; see MergeStores.
    if (!moves[0] || !moves[1] || moves[0]->elementStores != moves[1]->elementStores ||
        moves[0]->elementStores > 1 ||
        moves[0]->checks + moves[1]->checks + moves[0]->elementStores == 0)
      continue;
    for (unsigned side : {0, 1}) {
      for (Instruction *each : moves[side]->early) {
        if (auto *check = llvm::dyn_cast<llvm::BranchInst>(each)) {
          moveCheck(*check, *choice.branch, side);
          continue;
        }
        // What is known of an arm's values does not hold ahead of its branch.
        each->dropPoisonGeneratingAnnotations();
        each->moveBefore(choice.branch);
      }
    }
  }
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
