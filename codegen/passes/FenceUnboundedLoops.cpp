#include "codegen/passes/FenceUnboundedLoops.h"

#include "codegen/Promises.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/CFG.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/InstIterator.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using Blocks = llvm::SmallSetVector<BasicBlock *, 8>;

constexpr const char *fenceAttribute = "duck-fence";

Statistic fences("fence-unbounded-loops", "fences placed");

/// Returns whether there were any.
bool removeFences(llvm::Function &function) {
  bool hasChanged = false;
  for (llvm::Instruction &each : llvm::make_early_inc_range(llvm::instructions(function))) {
    if (auto *call = llvm::dyn_cast<llvm::CallInst>(&each);
        call && call->hasFnAttr(fenceAttribute)) {
      call->eraseFromParent();
      hasChanged = true;
    }
  }
  return hasChanged;
}

/// Nothing follows a check that fails, and with a fence it would no longer be a check.
void addExits(const llvm::Loop &loop, Blocks &blocks) {
  llvm::SmallVector<llvm::Loop::Edge> exits;
  loop.getExitEdges(exits);
  for (auto [from, to] : exits)
    if (std::optional<Check> check = checkEnding(*from); !check || check->ifFailed() != to)
      blocks.insert(to);
}

/// A cycle with two ways in is no loop to LLVM, so it has no list of exits. Its fence is inside it.
void addIrreducibleCycles(llvm::Function &function, const llvm::LoopInfo &loops, Blocks &blocks) {
  llvm::SmallVector<std::pair<const BasicBlock *, const BasicBlock *>> backEdges;
  llvm::FindFunctionBackedges(function, backEdges);
  for (auto [from, to] : backEdges)
    if (!loops.isLoopHeader(to) || !loops.getLoopFor(to)->contains(from))
      blocks.insert(const_cast<BasicBlock *>(to));
}

} // namespace

llvm::PreservedAnalyses FenceUnboundedLoops::run(llvm::Function &function,
                                                 llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = removeFences(function);
  hasChanged |= canonicaliseLoops(function, analyses);
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  Blocks blocks;
  // An outermost loop is fenced too, because -O3 may yet inline it into another.
  for (llvm::Loop *loop : loops.getLoopsInPreorder())
    if (llvm::isa<llvm::SCEVCouldNotCompute>(
            analyses.getResult<llvm::ScalarEvolutionAnalysis>(function)
                .getSymbolicMaxBackedgeTakenCount(loop)))
      addExits(*loop, blocks);
  addIrreducibleCycles(function, loops, blocks);

  for (BasicBlock *block : blocks) {
    llvm::IRBuilder<> builder(block, block->getFirstInsertionPt());
    promise::fence(builder)->addFnAttr(llvm::Attribute::get(function.getContext(), fenceAttribute));
    ++fences;
  }
  return hasChanged || !blocks.empty() ? llvm::PreservedAnalyses::none()
                                       : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
