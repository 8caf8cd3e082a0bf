#include "codegen/passes/TripCount.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"

#include <llvm/Analysis/LoopInfo.h>

namespace duck::codegen {

using llvm::ICmpInst;
using llvm::SCEV;
using llvm::Value;

std::optional<TripCount> TripCount::of(const llvm::Loop &loop, llvm::ScalarEvolution &evolution) {
  auto isKnownBefore = [&](const SCEV *formula) {
    return canComputeBefore(formula, loop, evolution) && formula->getType()->isIntegerTy(64);
  };
  TripCount count;
  llvm::BasicBlock *latch = loop.getLoopLatch();
  if (const SCEV *exact = evolution.getExitCount(&loop, latch); isKnownBefore(exact)) {
    count.exact = exact;
    return count;
  }

  ICmpInst *test = loop.getLatchCmpInst();
  if (!test || !loop.isLoopExiting(latch) || !test->getOperand(0)->getType()->isIntegerTy(64))
    return std::nullopt;
  count.goesOn = loop.contains(latch->getTerminator()->getSuccessor(0))
                     ? test->getPredicate()
                     : test->getInversePredicate();
  const SCEV *moving = evolution.getSCEV(test->getOperand(0));
  count.limit = evolution.getSCEV(test->getOperand(1));
  if (evolution.isLoopInvariant(moving, &loop)) {
    std::swap(moving, count.limit);
    count.goesOn = ICmpInst::getSwappedPredicate(count.goesOn);
  }
  const auto *line = llvm::dyn_cast<llvm::SCEVAddRecExpr>(moving);
  const auto *step = line && line->getLoop() == &loop
                         ? llvm::dyn_cast<llvm::SCEVConstant>(line->getStepRecurrence(evolution))
                         : nullptr;
  if (!step || !step->getAPInt().isSignedIntN(32) || !ICmpInst::isSigned(count.goesOn) ||
      step->getAPInt().isStrictlyPositive() !=
          (ICmpInst::isLT(count.goesOn) || ICmpInst::isLE(count.goesOn)) ||
      !isKnownBefore(line->getStart()) || !isKnownBefore(count.limit))
    return std::nullopt;
  count.first = line->getStart();
  count.step = step->getAPInt().getSExtValue();
  return count;
}

Value *TripCount::lastIteration(llvm::IRBuilder<> &builder, llvm::SCEVExpander &expander) const {
  auto expand = [&](const SCEV *formula) {
    return frozen(builder,
                  expander.expandCodeFor(formula, builder.getInt64Ty(), builder.GetInsertPoint()));
  };
  if (exact)
    return expand(exact);
  Value *from = expand(first);
  Value *to = expand(limit);
  Value *distance = step > 0 ? builder.CreateSub(to, from) : builder.CreateSub(from, to);
  distance = builder.CreateSub(distance, builder.getInt64(ICmpInst::isStrictPredicate(goesOn)));
  Value *iterations = builder.CreateAdd(
      builder.CreateUDiv(distance, builder.getInt64(std::abs(step))), builder.getInt64(1));
  iterations =
      builder.CreateSelect(builder.CreateICmp(goesOn, from, to), iterations, builder.getInt64(0));
  // Below 2^61, nothing above wraps around, and nor does the counter as it passes the limit.
  auto isModest = [&](Value *value) {
    return builder.CreateICmpULT(builder.CreateAdd(value, builder.getInt64(int64_t{1} << 61)),
                                 builder.getInt64(int64_t{1} << 62));
  };
  Value *isFromModest = isModest(from);
  return builder.CreateSelect(builder.CreateAnd(isFromModest, isModest(to)), iterations,
                              builder.getInt64(-1));
}

} // namespace duck::codegen
