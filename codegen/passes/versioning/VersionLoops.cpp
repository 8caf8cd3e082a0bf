#include "codegen/passes/versioning/VersionLoops.h"

#include "codegen/CheckList.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/SelfCheck.h"
#include "codegen/passes/Statistic.h"
#include "codegen/passes/versioning/BitWidths.h"
#include "codegen/passes/versioning/SetElements.h"
#include "ir/Assert.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/PatternMatch.h>
#include <llvm/IR/ProfDataUtils.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/Cloning.h>
#include <llvm/Transforms/Utils/LoopUtils.h>

#include <deque>

namespace duck::codegen {
namespace {

using namespace llvm::PatternMatch;
using llvm::BasicBlock;
using llvm::ConstantRange;
using llvm::Value;

/// Versioning doubles a loop's code, and the time to compile it. In a loop longer than this, the
/// checks tend to be too small a share of the work to pay for that.
constexpr size_t maxInstructions = 300;
constexpr int64_t small = LoopBounds::small;

Statistic versioned("version-loops", "loops versioned");
Statistic invariantChecks("version-loops", "checks with an invariant condition");
Statistic rangeChecks("version-loops", "checks settled by bounds");
Statistic overflowChecks("version-loops", "overflow checks settled by bit widths");
Statistic rarePaths("version-loops", "rare paths left to the checked version");

/// A loop that calls anything gains too little from losing its checks, unless the call is on a rare
/// path, as NarrowDivisions.cpp makes them.
bool isFrequentCall(const llvm::Instruction &instruction) {
  const auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  if (!call || llvm::isa<llvm::IntrinsicInst>(call))
    return false;
  const BasicBlock *before = call->getParent()->getSinglePredecessor();
  return !before || !llvm::hasBranchWeightMD(*before->getTerminator());
}

bool isWorthVersioning(const llvm::Loop &loop) {
  size_t size = 0;
  bool checksAnElement = false;
  for (BasicBlock *block : loop.blocks()) {
    size += sizeWithoutChecks(*block);
    if (llvm::any_of(*block, isFrequentCall))
      return false;
    if (std::optional<Check> check = checkEnding(*block))
      checksAnElement |=
          check->failure == "duck_fail_index" || check->failure == "duck_fail_unset_at";
  }
  return checksAnElement && size <= maxInstructions;
}

/// The test before one loop, and the checks that it settles.
class Guard {
public:
  Guard(llvm::Loop &loop, llvm::ScalarEvolution &evolution, llvm::SCEVExpander &expander,
        const llvm::DominatorTree &dominators)
      : loop(loop), bounds(loop, evolution, expander, dominators), builder(bounds.builder),
        elements(bounds), bitWidths(bounds), holds(builder.getTrue()) {
    for (BasicBlock *block : loop.blocks())
      considerRarePath(*block);
    for (BasicBlock *block : loop.blocks())
      if (std::optional<Check> check = checkEnding(*block))
        consider(*check);
    holds = builder.CreateAnd(bitWidths.areSmallEnough(), holds);
  }

  /// Copies the loop, and branches to one version or the other. The original is to be the fast one.
  void makeVersions(llvm::LoopInfo &loops, llvm::DominatorTree &dominators) {
    if (settled.empty())
      return;
    DUCK_ASSERT(loop.getLoopPreheader() && loop.isLCSSAForm(dominators));
    holds = elements.areSet(holds, loops, dominators);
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
    // Neither version now dominates the exits.
    dominators.recalculate(*test->getParent());
    ++versioned;
  }

  /// Makes each settled branch of the fast version go one way. Later passes delete the other side.
  void removeChecks(bool checksItself) {
    for (auto [branch, passing] : settled) {
      builder.SetInsertPoint(branch);
      if (checksItself)
        abortIf(builder.CreateXor(branch->getCondition(), passing), *branch, "a loop's guard");
      branch->setCondition(builder.getInt1(passing));
    }
  }

private:
  void consider(const Check &check) {
    Value *always = isAlways(*check.branch, check.passing);
    if (always && loop.isLoopInvariant(check.branch->getCondition()))
      ++invariantChecks;
    if (!always && check.failure == "duck_fail_unset_at")
      always = elements.include(check);
    settle(*check.branch, check.passing, always);
    if (always)
      noteSettled(*check.branch->getModule(), check.failure, check.report[0]);
  }

  /// A path that is marked as unlikely is left to the checked version, as a failure is.
  void considerRarePath(BasicBlock &block) {
    auto *branch = llvm::dyn_cast<llvm::BranchInst>(block.getTerminator());
    uint64_t ifTrue = 0;
    uint64_t ifFalse = 0;
    if (!branch || branch->isUnconditional() || loop.isLoopExiting(&block) ||
        !loop.isLoopInvariant(branch->getCondition()) ||
        !llvm::extractBranchWeights(*branch, ifTrue, ifFalse))
      return;
    bool usual = ifTrue > ifFalse;
    settle(*branch, usual, isAlways(*branch, usual));
    bounds.assumeTaken(block, *branch->getSuccessor(usual ? 0 : 1));
    ++rarePaths;
  }

  void settle(llvm::BranchInst &branch, bool value, Value *always) {
    if (!always)
      return;
    holds = builder.CreateAnd(always, holds, "isSafe");
    settled.emplace_back(&branch, value);
  }

  /// Computes a test which implies that the branch's condition has that value in every iteration.
  /// Returns null if it knows none.
  Value *isAlways(llvm::BranchInst &branch, bool wanted) {
    Value *condition = branch.getCondition();
    // A value that only some iterations use may be poison here, and must not spoil the other tests.
    if (loop.isLoopInvariant(condition))
      return frozen(builder, wanted ? condition : builder.CreateNot(condition));
    // A comparison with a constant, as an index check is, passes on one range of values.
    llvm::ICmpInst::Predicate predicate{};
    Value *value = nullptr;
    const llvm::APInt *limit = nullptr;
    if (match(condition, m_ICmp(predicate, m_Value(value), m_APInt(limit))) &&
        limit->getBitWidth() == 64) {
      ConstantRange region = ConstantRange::makeExactICmpRegion(predicate, *limit);
      ConstantRange modest(llvm::APInt(64, -small), llvm::APInt(64, small));
      std::optional<ConstantRange> passing =
          (wanted ? region : region.inverse()).exactIntersectWith(modest);
      std::optional<Bounds> found = bounds.of(value, branch.getParent());
      if (!passing || passing->isEmptySet() || !found)
        return nullptr;
      ++rangeChecks;
      return bounds.areWithin(*found, passing->getSignedMin().getSExtValue(),
                              passing->getSignedMax().getSExtValue());
    }
    llvm::WithOverflowInst *operation = nullptr;
    bool isOverflow = !wanted && match(condition, m_ExtractValue<1>(m_WithOverflowInst(operation)));
    if (!isOverflow || !bitWidths.include(*operation))
      return nullptr;
    ++overflowChecks;
    return builder.getTrue();
  }

  llvm::Loop &loop;
  LoopBounds bounds;
  llvm::IRBuilder<> &builder;
  SetElements elements;
  BitWidths bitWidths;
  Value *holds;
  /// Each settled branch, and the value that its condition has in the fast version.
  llvm::SmallVector<std::pair<llvm::BranchInst *, bool>> settled;
};

} // namespace

llvm::PreservedAnalyses VersionLoops::run(llvm::Function &function,
                                          llvm::FunctionAnalysisManager &analyses) const {
  bool hasChanged = canonicaliseLoops(function, analyses);
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  auto &dominators = analyses.getResult<llvm::DominatorTreeAnalysis>(function);
  llvm::SCEVExpander expander(evolution, function.getDataLayout(), "guard");
  // Copying a loop leaves the analyses out of date, so every guard is built first.
  std::deque<Guard> guards;
  for (llvm::Loop *loop : loops.getLoopsInPreorder())
    if (isSimpleInnermostLoop(*loop, loops) && isWorthVersioning(*loop))
      guards.emplace_back(*loop, evolution, expander, dominators);
  for (Guard &guard : guards)
    guard.makeVersions(loops, dominators);
  for (Guard &guard : guards)
    guard.removeChecks(checksItself);
  return hasChanged || !guards.empty() ? llvm::PreservedAnalyses::none()
                                       : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
