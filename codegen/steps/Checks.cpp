#include "codegen/steps/Checks.h"

#include "codegen/Promises.h"

namespace duck::codegen {

std::optional<Check> checkEnding(llvm::BasicBlock &block) {
  auto *branch = llvm::dyn_cast<llvm::BranchInst>(block.getTerminator());
  if (!branch || !branch->isConditional())
    return std::nullopt;
  for (unsigned side : {0, 1}) {
    // Where several checks share a failure, each loop reaches it through a block of phis.
    constexpr size_t longestPath = 5;
    llvm::SmallVector<llvm::BasicBlock *> path = {&block, branch->getSuccessor(side)};
    while (path.size() < longestPath && path.back()->getFirstNonPHI()->isTerminator() &&
           path.back()->getSingleSuccessor())
      path.push_back(path.back()->getSingleSuccessor());
    const llvm::CallInst *call = promise::failureIn(*path.back());
    if (!call)
      continue;
    Check check = {branch, side == 1, call->getCalledFunction()->getName(), {}};
    for (llvm::Value *argument : call->args()) {
      for (size_t at = path.size() - 1; at > 0; at--)
        argument = argument->DoPHITranslation(path[at], path[at - 1]);
      check.report.push_back(argument);
    }
    return check;
  }
  return std::nullopt;
}

bool runsEveryTurn(const llvm::Loop &loop) {
  return llvm::all_of(loop.blocks(), [&](llvm::BasicBlock *block) {
    if (block == loop.getLoopLatch() || !loop.isLoopExiting(block))
      return true;
    std::optional<Check> check = checkEnding(*block);
    return check && loop.contains(check->branch->getSuccessor(check->passing ? 0 : 1));
  });
}

} // namespace duck::codegen
