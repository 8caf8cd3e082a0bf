// The guard rests on LLVM's scalar evolution (SCEV), which describes a value in a loop by a formula
// such as "starts at 0, and grows by 1 in each turn". Its expander turns a formula into
// instructions. Those go in the preheader, the one block that leads into the loop.
#include "codegen/steps/Versioning.h"

#include "codegen/Promises.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/PatternMatch.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/Cloning.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include <deque>

namespace duck::codegen {
namespace {

using namespace llvm::PatternMatch;
using llvm::BasicBlock;
using llvm::ConstantRange;
using llvm::Value;

/// Versioning doubles a loop's code, and the time to compile it. In a loop longer than this, the
/// checks tend to be too small a share of the work to pay for that.
constexpr size_t maxInstructions = 150;
/// Steps, turns and operands are held below this, so that no product of two can wrap around, even
/// in the guard. It is above the length of any array. Larger values take the checked version.
constexpr int64_t small = int64_t{1} << 30;

/// The function of the runtime that a block ends the program with, if it does.
llvm::StringRef failureOf(const BasicBlock *block) {
  const llvm::CallInst *call = promise::failureIn(*block);
  return call ? call->getCalledFunction()->getName() : "";
}

/// A loop that calls anything gains too little from losing its checks.
bool isWorthVersioning(const llvm::Loop &loop) {
  size_t size = 0;
  bool checksAnIndex = false;
  for (BasicBlock *block : loop.blocks()) {
    size += block->size();
    for (llvm::Instruction &each : *block)
      if (llvm::isa<llvm::CallInst>(each) && !llvm::isa<llvm::IntrinsicInst>(each))
        return false;
    for (BasicBlock *next : llvm::successors(block))
      checksAnIndex |= failureOf(next) == "duck_fail_index";
  }
  return checksAnIndex && size <= maxInstructions && loop.isInnermost() &&
         loop.isLoopSimplifyForm();
}

/// The test before one loop, and the checks that it settles.
class Guard {
public:
  Guard(llvm::Loop &loop, llvm::ScalarEvolution &evolution, llvm::SCEVExpander &expander)
      : loop(loop), evolution(evolution), expander(expander),
        builder(loop.getLoopPreheader()->getTerminator()), holds(builder.getTrue()) {
    lastTurn = expand(evolution.getExitCount(&loop, loop.getLoopLatch()));
    for (BasicBlock *block : loop.blocks())
      if (auto *branch = llvm::dyn_cast<llvm::BranchInst>(block->getTerminator());
          branch && branch->isConditional())
        consider(*branch);
  }

  void makeVersions(llvm::LoopInfo &loops, llvm::DominatorTree &dominators) {
    if (settled.empty())
      return;
    BasicBlock *test = loop.getLoopPreheader();
    BasicBlock *fast = llvm::SplitBlock(test, test->getTerminator(), &dominators, &loops);
    llvm::ValueToValueMapTy copies;
    llvm::SmallVector<BasicBlock *> blocks;
    llvm::Loop *checked = llvm::cloneLoopWithPreheader(fast, test, &loop, copies, ".checked",
                                                       &loops, &dominators, blocks);
    llvm::remapInstructionsInBlocks(blocks, copies);
    // The checked version should seldom run, so it is not worth unrolling or vectorising.
    llvm::addStringMetadataToLoop(checked, "llvm.loop.disable_nonforced", 1);

    // Both versions leave to the same blocks, whose phis must now take values from either.
    llvm::SmallVector<llvm::Loop::Edge> exits;
    loop.getExitEdges(exits);
    for (auto [from, to] : exits) {
      for (llvm::PHINode &phi : to->phis()) {
        Value *value = phi.getIncomingValueForBlock(from);
        Value *copy = copies.lookup(value);
        phi.addIncoming(copy ? copy : value, llvm::cast<BasicBlock>(copies[from]));
      }
    }
    auto *choice = llvm::BranchInst::Create(fast, checked->getLoopPreheader(), holds);
    choice->setMetadata(llvm::LLVMContext::MD_prof,
                        llvm::MDBuilder(test->getContext()).createLikelyBranchWeights());
    llvm::ReplaceInstWithInst(test->getTerminator(), choice);
    // The original loop becomes the fast one. Later passes delete its branches on constants.
    for (auto [branch, passing] : settled)
      branch->setCondition(builder.getInt1(passing));
  }

private:
  /// A check is a branch to a block that fails. Adds it to the guard, if the guard can settle it.
  void consider(llvm::BranchInst &branch) {
    bool passing = failureOf(branch.getSuccessor(0)).empty();
    if (passing && failureOf(branch.getSuccessor(1)).empty())
      return;
    if (Value *always = isAlways(branch.getCondition(), passing)) {
      // A value that only some turns use may be poison here, and must not spoil the other tests.
      holds = builder.CreateAnd(builder.CreateFreeze(always), holds, "isSafe");
      settled.emplace_back(&branch, passing);
    }
  }

  /// A test which implies that the condition has that value in every turn, or null.
  Value *isAlways(Value *condition, bool wanted) {
    if (loop.isLoopInvariant(condition))
      return wanted ? condition : builder.CreateNot(condition);
    ConstantRange modest(llvm::APInt(64, -small), llvm::APInt(64, small));
    // A comparison with a constant, as an index check is, passes on one range of values.
    llvm::ICmpInst::Predicate predicate{};
    Value *value = nullptr;
    const llvm::APInt *limit = nullptr;
    if (match(condition, m_ICmp(predicate, m_Value(value), m_APInt(limit))) &&
        limit->getBitWidth() == 64) {
      ConstantRange region = ConstantRange::makeExactICmpRegion(predicate, *limit);
      std::optional<ConstantRange> passing =
          (wanted ? region : region.inverse()).exactIntersectWith(modest);
      return passing && !passing->isEmptySet() ? staysWithin(value, *passing) : nullptr;
    }
    // An overflow check passes if both operands are modest.
    llvm::WithOverflowInst *operation = nullptr;
    if (wanted || !match(condition, m_ExtractValue<1>(m_WithOverflowInst(operation))) ||
        !operation->isSigned() || !operation->getLHS()->getType()->isIntegerTy(64))
      return nullptr;
    Value *left = staysWithin(operation->getLHS(), modest);
    Value *right = staysWithin(operation->getRHS(), modest);
    return left && right ? builder.CreateAnd(left, right) : nullptr;
  }

  // A value that moves by equal steps is in a range throughout if it is at both ends.
  Value *staysWithin(Value *value, const ConstantRange &range) {
    // `low <= x < high` in one unsigned comparison: below `low`, the difference wraps to a huge
    // one.
    auto isWithin = [&](Value *each) {
      return builder.CreateICmpULT(builder.CreateSub(each, builder.getInt(range.getLower())),
                                   builder.getInt(range.getUpper() - range.getLower()));
    };
    const llvm::SCEV *course = evolution.getSCEV(value);
    if (Value *fixed = expand(course))
      return isWithin(fixed);
    const auto *line = llvm::dyn_cast<llvm::SCEVAddRecExpr>(course);
    if (!line || !line->isAffine() || line->getLoop() != &loop || !lastTurn)
      return nullptr;
    Value *first = expand(line->getStart());
    Value *step = expand(line->getOperand(1));
    if (!first || !step)
      return nullptr;
    Value *last = builder.CreateAdd(first, builder.CreateMul(step, lastTurn));
    Value *isShortStep = builder.CreateICmpULT(builder.CreateAdd(step, builder.getInt64(small)),
                                               builder.getInt64(2 * small));
    return builder.CreateAnd({isWithin(first), isWithin(last), isShortStep,
                              builder.CreateICmpULT(lastTurn, builder.getInt64(small))});
  }

  /// Computes it before the loop, or gives null.
  Value *expand(const llvm::SCEV *expression) {
    llvm::Instruction *place = &*builder.GetInsertPoint();
    if (llvm::isa<llvm::SCEVCouldNotCompute>(expression) ||
        !expression->getType()->isIntegerTy(64) || !evolution.isLoopInvariant(expression, &loop) ||
        !expander.isSafeToExpandAt(expression, place))
      return nullptr;
    return expander.expandCodeFor(expression, builder.getInt64Ty(), place);
  }

  llvm::Loop &loop;
  llvm::ScalarEvolution &evolution;
  llvm::SCEVExpander &expander;
  llvm::IRBuilder<> builder;
  Value *holds;
  /// Counting from 0; null if it is not known.
  Value *lastTurn = nullptr;
  /// Each check, and the value of its condition when it passes.
  llvm::SmallVector<std::pair<llvm::BranchInst *, bool>> settled;
};

} // namespace

llvm::PreservedAnalyses VersionLoops::run(llvm::Function &function,
                                          llvm::FunctionAnalysisManager &analyses) {
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  llvm::SCEVExpander expander(evolution, function.getDataLayout(), "guard");
  // Copying a loop leaves the analyses out of date, so every guard is built first.
  std::deque<Guard> guards;
  for (llvm::Loop *loop : loops.getLoopsInPreorder())
    if (isWorthVersioning(*loop))
      guards.emplace_back(*loop, evolution, expander);
  for (Guard &guard : guards)
    guard.makeVersions(loops, analyses.getResult<llvm::DominatorTreeAnalysis>(function));
  return guards.empty() ? llvm::PreservedAnalyses::all() : llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
