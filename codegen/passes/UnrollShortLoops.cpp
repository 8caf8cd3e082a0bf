#include "codegen/passes/UnrollShortLoops.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/AssumptionCache.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/OptimizationRemarkEmitter.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/UnrollLoop.h>

namespace duck::codegen {
namespace {

constexpr unsigned maxTripCount = 8;
/// Written out, the loop must still be small enough for the one around it to be versioned.
constexpr size_t maxInstructions = 280;

Statistic unrolled("unroll-short-loops", "loops unrolled");

} // namespace

llvm::PreservedAnalyses UnrollShortLoops::run(llvm::Function &function,
                                              llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = canonicaliseLoops(function, analyses);
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  // Inner loops come first, so that a nest of short ones unrolls whole.
  for (auto outerFirst = loops.getLoopsInPreorder();
       llvm::Loop * loop : llvm::reverse(outerFirst)) {
    if (!loop->isInnermost() || loop->isOutermost() || !loop->isLoopSimplifyForm() ||
        !loop->isRotatedForm())
      continue;
    llvm::UnrollLoopOptions options{};
    options.Count = evolution.getSmallConstantTripCount(loop, loop->getLoopLatch());
    size_t size = 0;
    for (llvm::BasicBlock *block : loop->blocks())
      size += sizeWithoutChecks(*block);
    if (options.Count == 0 || options.Count > maxTripCount ||
        size * options.Count > maxInstructions)
      continue;
    if (llvm::UnrollLoop(loop, options, &loops, &evolution,
                         &analyses.getResult<llvm::DominatorTreeAnalysis>(function),
                         &analyses.getResult<llvm::AssumptionAnalysis>(function),
                         &analyses.getResult<llvm::TargetIRAnalysis>(function),
                         &analyses.getResult<llvm::OptimizationRemarkEmitterAnalysis>(function),
                         /*PreserveLCSSA=*/true) != llvm::LoopUnrollResult::Unmodified) {
      ++unrolled;
      hasChanged = true;
    }
  }
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
