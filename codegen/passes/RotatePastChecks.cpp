#include "codegen/passes/RotatePastChecks.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/AssumptionCache.h>
#include <llvm/Analysis/InstructionSimplify.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/Analysis/TargetTransformInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/LoopRotationUtils.h>

namespace duck::codegen {
namespace {

/// Each rotation copies a block, so the condition must be short.
constexpr size_t maxInstructions = 32;

Statistic rotated("rotate-past-checks", "loops rotated again");

/// Returns how many blocks lead from the top of the loop through its test, or 0 if anything but
/// checks stands between the two.
int blocksThroughTest(const llvm::Loop &loop) {
  size_t size = 0;
  llvm::BasicBlock *block = loop.getHeader();
  for (int count = 1; block != loop.getLoopLatch() && loop.isLoopExiting(block); count++) {
    size += block->size();
    std::optional<Check> check = checkEnding(*block);
    if (size > maxInstructions || !check)
      return size > maxInstructions ? 0 : count;
    block = check->ifPassed();
    if (!loop.contains(block) || !block->getSinglePredecessor())
      break;
  }
  return 0;
}

} // namespace

llvm::PreservedAnalyses RotatePastChecks::run(llvm::Function &function,
                                              llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = canonicaliseLoops(function, analyses);
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  for (llvm::Loop *loop : loops.getLoopsInPreorder()) {
    if (!loop->isLoopSimplifyForm() || !checkEnding(*loop->getLoopLatch()))
      continue;
    for (int left = blocksThroughTest(*loop); left > 0; left--) {
      if (!llvm::LoopRotation(loop, &loops, &analyses.getResult<llvm::TargetIRAnalysis>(function),
                              &analyses.getResult<llvm::AssumptionAnalysis>(function),
                              &analyses.getResult<llvm::DominatorTreeAnalysis>(function),
                              analyses.getCachedResult<llvm::ScalarEvolutionAnalysis>(function),
                              nullptr, llvm::SimplifyQuery(function.getDataLayout()),
                              /*RotationOnly=*/true,
                              /*Threshold=*/UINT_MAX, /*IsUtilMode=*/true))
        break;
      hasChanged = true;
      ++rotated;
    }
  }
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
