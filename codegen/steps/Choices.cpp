#include "codegen/steps/Choices.h"

#include "codegen/Promises.h"

namespace duck::codegen {
namespace {

/// The one block that follows unless a check fails, or null.
llvm::BasicBlock *nextPiece(llvm::BasicBlock *block) {
  auto goesOn = llvm::make_filter_range(
      llvm::successors(block), [](llvm::BasicBlock *next) { return !promise::failureIn(*next); });
  return llvm::hasSingleElement(goesOn) ? *goesOn.begin() : nullptr;
}

/// Returns the block after the arm, or null.
llvm::BasicBlock *follow(llvm::BasicBlock *block, Arm &arm) {
  for (; block && block->getSinglePredecessor(); block = nextPiece(block))
    arm.pieces.push_back(block);
  return block;
}

} // namespace

std::vector<Choice> findChoices(llvm::Function &function) {
  std::vector<Choice> choices;
  for (llvm::BasicBlock &block : function) {
    Choice choice = {llvm::dyn_cast<llvm::BranchInst>(block.getTerminator())};
    if (!choice.branch || !choice.branch->isConditional() || nextPiece(&block))
      continue;
    choice.join = follow(choice.branch->getSuccessor(0), choice.arms[0]);
    if (choice.join && choice.join == follow(choice.branch->getSuccessor(1), choice.arms[1]))
      choices.push_back(choice);
  }
  return choices;
}

} // namespace duck::codegen
