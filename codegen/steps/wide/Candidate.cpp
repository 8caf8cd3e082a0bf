#include "codegen/steps/wide/Candidate.h"

#include "codegen/steps/Checks.h"
#include "codegen/steps/wide/Lanes.h"

#include <llvm/Analysis/LoopIterator.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;

/// Every pair of accesses is compared, and a longer loop would run out of registers anyway.
constexpr size_t maxAccesses = 24;

/// A variable that is neither a counter nor a total carries a value from turn to turn.
bool findVariables(Candidate &found, llvm::ScalarEvolution &evolution) {
  for (llvm::PHINode &phi : found.loop->getHeader()->phis()) {
    if (!phi.getType()->isIntegerTy())
      return false;
    const auto *line = llvm::dyn_cast<llvm::SCEVAddRecExpr>(evolution.getSCEV(&phi));
    const auto *step = line && line->getLoop() == found.loop
                           ? llvm::dyn_cast<llvm::SCEVConstant>(line->getStepRecurrence(evolution))
                           : nullptr;
    if (step)
      found.counters.push_back({&phi, step->getValue()});
    else if (std::optional<Total> total = findTotal(phi, *found.loop))
      found.totals.push_back(*total);
    else
      return false;
  }
  return true;
}

bool canWiden(const Access &access, bool isAlwaysReached) {
  // A store to one fixed element is skipped: the last turn, in the plain loop, overwrites it.
  if (!access.isLoad())
    return access.walksNeighbours() || (access.stride == 0 && isAlwaysReached);
  // A load under an `if` must not touch the other lanes, which may lie outside its array. AVX2 can
  // mask only neighbours of four bytes and more.
  return isAlwaysReached || access.stride == 0 ||
         (access.walksNeighbours() && std::abs(access.stride) >= 4);
}

bool findAccesses(Candidate &found, llvm::ScalarEvolution &evolution) {
  for (llvm::BasicBlock *block : found.blocks) {
    if (!llvm::isa<llvm::BranchInst>(block->getTerminator()))
      return false;
    for (Instruction &each : *block) {
      if (!llvm::isa<llvm::LoadInst, llvm::StoreInst>(each)) {
        if (each.mayHaveSideEffects())
          return false;
        continue;
      }
      std::optional<Access> access = describeAccess(each, *found.loop, evolution);
      if (!access || !canWiden(*access, found.alwaysReached.contains(block)))
        return false;
      found.accesses.push_back(*access);
    }
  }
  // A column is loaded one element at a time, which only loads of whole rows can make up for.
  auto rows = llvm::count_if(
      found.accesses, [](const Access &each) { return each.isLoad() && each.walksNeighbours(); });
  auto columns = llvm::count_if(found.accesses, [](const Access &each) {
    return each.stride != 0 && !each.walksNeighbours();
  });
  return found.accesses.size() <= maxAccesses && rows > 0 && rows >= columns;
}

bool findNeeded(Candidate &found) {
  llvm::SmallVector<llvm::Value *> pending;
  for (const Access &access : found.accesses)
    if (!access.isLoad() && access.stride != 0)
      pending.push_back(access.instruction->getOperand(0));
  for (const Total &total : found.totals)
    llvm::append_range(pending, total.values);
  for (llvm::BasicBlock *block : found.blocks)
    if (auto *branch = llvm::cast<llvm::BranchInst>(block->getTerminator());
        branch->isConditional() && block != found.loop->getLoopLatch())
      pending.push_back(branch->getCondition());

  while (!pending.empty()) {
    auto *each = llvm::dyn_cast<Instruction>(pending.pop_back_val());
    if (!each || !found.loop->contains(each) || !found.needed.insert(each).second ||
        llvm::isa<llvm::LoadInst>(each))
      continue;
    // The two results of an overflow check cannot be handed over as one value.
    bool isHalfOutside =
        llvm::isa<llvm::ExtractValueInst>(each) && found.loop->hasLoopInvariantOperands(each);
    if (!Lanes::supports(*each) || isHalfOutside)
      return false;
    if (!llvm::isa<llvm::PHINode>(each) || each->getParent() != found.loop->getHeader())
      llvm::append_range(pending, each->operand_values());
  }
  return true;
}

} // namespace

std::optional<Candidate> examineLoop(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses) {
  if (!loop.isInnermost() || !loop.isLoopSimplifyForm() ||
      llvm::hasDisableAllTransformsHint(&loop) || !runsEveryTurn(loop))
    return std::nullopt;
  llvm::Function &function = *loop.getHeader()->getParent();
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  auto &dominators = analyses.getResult<llvm::DominatorTreeAnalysis>(function);
  std::optional<TurnCount> turns = TurnCount::of(loop, evolution);
  if (!turns)
    return std::nullopt;
  Candidate found = {&loop, *turns};

  llvm::LoopBlocksRPO order(&loop);
  order.perform(&analyses.getResult<llvm::LoopAnalysis>(function));
  for (llvm::BasicBlock *block : order) {
    found.blocks.push_back(block);
    if (dominators.dominates(block, loop.getLoopLatch()))
      found.alwaysReached.insert(block);
  }
  if (!findVariables(found, evolution) || !findAccesses(found, evolution) || !findNeeded(found))
    return std::nullopt;

  llvm::SCEVExpander expander(evolution, function.getDataLayout(), "");
  auto isKnownBefore = [&](const llvm::SCEV *formula) {
    return expander.isSafeToExpandAt(formula, loop.getLoopPreheader()->getTerminator());
  };
  auto overlaps =
      findOverlaps(found.accesses, analyses.getResult<llvm::AAManager>(function), evolution);
  if (!overlaps ||
      !llvm::all_of(found.accesses, [&](const Access &each) { return isKnownBefore(each.start); }))
    return std::nullopt;
  found.overlaps = std::move(*overlaps);
  return found;
}

} // namespace duck::codegen
