#include "codegen/passes/SpeculateChecks.h"

#include "codegen/passes/Diamonds.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/Statistic.h"
#include "ir/Assert.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;

/// Both arms always run. Beyond about seven operators with their checks, a wrong guess costs less.
constexpr size_t maxInstructionsInArm = 28;

Statistic fromThen("speculate-checks", "checks hoisted from the first arm");
Statistic fromElse("speculate-checks", "checks hoisted from the second arm");
Statistic loads("speculate-checks", "loads of variables hoisted");

/// Decides what of one arm can run ahead of the branch.
class Hoisting {
public:
  Hoisting(const Arm &arm, llvm::AAResults &aliases) : arm(arm), aliases(aliases) {
    isPossible = llvm::all_of(arm, [&](BasicBlock *block) {
      return llvm::all_of(*block, [&](Instruction &each) { return consider(each); });
    });
  }

  /// Whether the arm is short, works on ints, and all its checks can run ahead.
  bool isPossible;
  /// What runs ahead, in order. A branch among them is a check.
  llvm::SmallSetVector<Instruction *, 16> hoisted;
  int checks = 0;
  int elementStores = 0;

private:
  /// Returns false if the instruction rules the arm out. A check cannot move ahead of a call, which
  /// might print or fail first.
  bool consider(Instruction &instruction) {
    bool isCall =
        llvm::isa<llvm::CallInst>(instruction) && !llvm::isa<llvm::WithOverflowInst>(instruction);
    bool isFloatArithmetic = instruction.isBinaryOp() && instruction.getType()->isDoubleTy();
    if (++size > maxInstructionsInArm || isCall || isFloatArithmetic)
      return false;
    if (instruction.isTerminator())
      return instruction.getNumSuccessors() == 1 || considerCheck(*instruction.getParent());
    if (auto *store = llvm::dyn_cast<llvm::StoreInst>(&instruction)) {
      stores.push_back(store);
      elementStores += isElementAccess(*store) ? 1 : 0;
    } else if (canHoist(instruction)) {
      hoisted.insert(&instruction);
    }
    return true;
  }

  bool considerCheck(BasicBlock &block) {
    std::optional<Check> check = checkEnding(block);
    DUCK_ASSERT(check.has_value());
    // The failure moves with its check, so it must be this check's alone.
    BasicBlock &failure = *check->ifFailed();
    if (!hasHoistedOperands(*check->branch) || !failureEnding(failure) ||
        !failure.getSinglePredecessor() || !failure.phis().empty() ||
        !llvm::all_of(failure, [&](Instruction &each) { return hasHoistedOperands(each); }))
      return false;
    hoisted.insert(check->branch);
    checks++;
    return true;
  }

  bool canHoist(const Instruction &instruction) const {
    if (instruction.isIntDivRem() || !hasHoistedOperands(instruction) ||
        !llvm::isSafeToSpeculativelyExecute(&instruction))
      return false;
    const auto *load = llvm::dyn_cast<llvm::LoadInst>(&instruction);
    // An arm that updates several globals stays behind its branch, since it is often rarely taken.
    auto canPass = [&](llvm::StoreInst *store) {
      return isElementAccess(*store) &&
             aliases.isNoAlias(llvm::MemoryLocation::get(store), llvm::MemoryLocation::get(load));
    };
    return !load || (!isElementAccess(*load) && llvm::all_of(stores, canPass));
  }

  bool hasHoistedOperands(const Instruction &instruction) const {
    return llvm::all_of(instruction.operands(), [&](llvm::Value *operand) {
      auto *source = llvm::dyn_cast<Instruction>(operand);
      return !source || hoisted.contains(source) || !llvm::is_contained(arm, source->getParent());
    });
  }

  const Arm &arm;
  llvm::AAResults &aliases;
  size_t size = 0;
  llvm::SmallVector<llvm::StoreInst *, 4> stores;
};

/// `side` is 0 for the arm that runs when the branch's condition is true.
void hoistCheck(const Check &check, llvm::BranchInst &branch, unsigned side) {
  llvm::IRBuilder<> builder(&branch);
  // If the arm is not the one that is taken, the condition may be poison. Any answer then serves.
  llvm::Value *condition = frozen(builder, check.branch->getCondition());
  Instruction *afterFailing = llvm::SplitBlockAndInsertIfThen(
      check.passing ? builder.CreateNot(condition) : condition, &branch, false,
      llvm::MDBuilder(branch.getContext()).createUnlikelyBranchWeights());
  auto *ifTaken = llvm::cast<llvm::BranchInst>(branch.clone());
  ifTaken->setSuccessor(side, check.ifFailed());
  ifTaken->setSuccessor(1 - side, branch.getParent());
  ifTaken->setMetadata(llvm::LLVMContext::MD_loop, nullptr);
  llvm::ReplaceInstWithInst(afterFailing, ifTaken);
  llvm::ReplaceInstWithInst(check.branch, llvm::BranchInst::Create(check.ifPassed()));
  ++(side == 0 ? fromThen : fromElse);
}

void hoist(const Hoisting &hoisting, llvm::BranchInst &branch, unsigned side) {
  for (Instruction *each : hoisting.hoisted) {
    if (each->isTerminator()) {
      hoistCheck(*checkEnding(*each->getParent()), branch, side);
      continue;
    }
    if (llvm::isa<llvm::LoadInst>(each))
      ++loads;
    // What is known of an arm's values does not hold ahead of its branch.
    each->dropPoisonGeneratingAnnotations();
    each->dropUBImplyingAttrsAndMetadata();
    each->moveBefore(&branch);
    // With frozen operands its flag needs no freeze, which would keep it from being one jump.
    if (auto *checked = llvm::dyn_cast<llvm::WithOverflowInst>(each))
      for (llvm::IRBuilder<> builder(checked); llvm::Use & operand : checked->args())
        operand.set(frozen(builder, operand));
  }
}

/// Whether the branch can go afterwards. An element's store can only leave its arm together with
/// one from the other arm; see SinkStores.h.
bool isWorthwhile(const Hoisting &first, const Hoisting &second) {
  return first.isPossible && second.isPossible && first.elementStores == second.elementStores &&
         first.elementStores <= 1 && first.checks + second.checks + first.elementStores > 0;
}

} // namespace

llvm::PreservedAnalyses SpeculateChecks::run(llvm::Function &function,
                                             llvm::FunctionAnalysisManager &analyses) {
  // Hoisting leaves the alias analysis out of date, so every diamond is examined first.
  const std::vector<Diamond> diamonds = findDiamonds(function);
  std::vector<std::pair<llvm::BranchInst *, std::array<Hoisting, 2>>> chosen;
  for (const Diamond &diamond : diamonds) {
    auto &aliases = analyses.getResult<llvm::AAManager>(function);
    std::array arms = {Hoisting(diamond.arms[0], aliases), Hoisting(diamond.arms[1], aliases)};
    if (isWorthwhile(arms[0], arms[1]))
      chosen.emplace_back(diamond.branch, std::move(arms));
  }
  for (const auto &[branch, arms] : chosen)
    for (unsigned side : {0, 1})
      hoist(arms[side], *branch, side);
  return chosen.empty() ? llvm::PreservedAnalyses::all() : llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
