#include "codegen/passes/Diamonds.h"

#include "codegen/passes/Invariants.h"

#include <llvm/ADT/DepthFirstIterator.h>
#include <llvm/IR/CFG.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;

/// Returns the one block that follows unless a check fails, or null.
BasicBlock *nextInArm(BasicBlock &block) {
  if (std::optional<Check> check = checkEnding(block))
    return check->ifPassed();
  return llvm::isa<llvm::BranchInst>(block.getTerminator()) ? block.getSingleSuccessor() : nullptr;
}

/// Fills in the arm that starts at that block. Returns the block after it, or null.
BasicBlock *follow(BasicBlock *block, Arm &arm) {
  for (; block && block->getSinglePredecessor(); block = nextInArm(*block))
    arm.push_back(block);
  return block;
}

} // namespace

std::vector<Diamond> findDiamonds(llvm::Function &function) {
  std::vector<Diamond> diamonds;
  for (BasicBlock *block : llvm::depth_first(&function)) {
    Diamond diamond = {llvm::dyn_cast<llvm::BranchInst>(block->getTerminator())};
    if (!diamond.branch || nextInArm(*block))
      continue;
    diamond.join = follow(diamond.branch->getSuccessor(0), diamond.arms[0]);
    if (diamond.join && diamond.join == follow(diamond.branch->getSuccessor(1), diamond.arms[1]))
      diamonds.push_back(diamond);
  }
  return diamonds;
}

} // namespace duck::codegen
