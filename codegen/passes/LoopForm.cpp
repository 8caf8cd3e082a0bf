#include "codegen/passes/LoopForm.h"

#include <llvm/Analysis/AssumptionCache.h>
#include <llvm/Analysis/CFG.h>
#include <llvm/Analysis/LoopIterator.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/LoopSimplify.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

namespace duck::codegen {

bool canonicaliseLoops(llvm::Function &function, llvm::FunctionAnalysisManager &analyses) {
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  auto &dominators = analyses.getResult<llvm::DominatorTreeAnalysis>(function);
  auto *evolution = analyses.getCachedResult<llvm::ScalarEvolutionAnalysis>(function);
  bool hasChanged = false;
  for (llvm::Loop *loop : loops)
    hasChanged |= llvm::simplifyLoop(loop, &dominators, &loops, evolution, nullptr, nullptr,
                                     /*PreserveLCSSA=*/false);
  for (llvm::Loop *loop : loops)
    hasChanged |= llvm::formLCSSARecursively(*loop, dominators, &loops, evolution);
  return hasChanged;
}

bool isSimpleInnermostLoop(llvm::Loop &loop, const llvm::LoopInfo &loops) {
  if (!loop.isInnermost() || !loop.isLoopSimplifyForm())
    return false;
  llvm::LoopBlocksRPO order(&loop);
  order.perform(&loops);
  return !llvm::containsIrreducibleCFG<const llvm::BasicBlock *>(order, loops);
}

void leaveAsItIs(llvm::BranchInst &jumpBack) {
  llvm::LLVMContext &context = jumpBack.getContext();
  llvm::MDNode *hint =
      llvm::MDNode::get(context, llvm::MDString::get(context, "llvm.loop.disable_nonforced"));
  jumpBack.setMetadata(llvm::LLVMContext::MD_loop,
                       llvm::makePostTransformationMetadata(context, nullptr, {}, {hint}));
}

bool canComputeBefore(const llvm::SCEV *formula, const llvm::Loop &loop,
                      llvm::ScalarEvolution &evolution) {
  auto isOfEarlierLoop = [&](const llvm::SCEV *part) {
    const auto *recurrence = llvm::dyn_cast<llvm::SCEVAddRecExpr>(part);
    return recurrence && !recurrence->getLoop()->contains(&loop);
  };
  // LLVM may know that a divisor is not zero, and yet it may be poison, and so be zero after all.
  auto mayTrap = [](const llvm::SCEV *part) {
    const auto *division = llvm::dyn_cast<llvm::SCEVUDivExpr>(part);
    return division && !llvm::isa<llvm::SCEVConstant>(division->getRHS());
  };
  return !llvm::isa<llvm::SCEVCouldNotCompute>(formula) &&
         evolution.isLoopInvariant(formula, &loop) &&
         !llvm::SCEVExprContains(formula, isOfEarlierLoop) &&
         !llvm::SCEVExprContains(formula, mayTrap) &&
         llvm::SCEVExpander(evolution, evolution.getDataLayout(), "")
             .isSafeToExpandAt(formula, loop.getLoopPreheader()->getTerminator());
}

} // namespace duck::codegen
