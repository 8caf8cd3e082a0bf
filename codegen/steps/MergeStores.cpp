#include "codegen/steps/MergeStores.h"

#include "codegen/steps/Choices.h"

#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace duck::codegen {
namespace {

/// The last thing that a block does with arrays, if that is a store.
llvm::StoreInst *lastStore(llvm::BasicBlock *block) {
  for (llvm::Instruction &each : llvm::reverse(*block))
    if (isElementAccess(each) || (llvm::isa<llvm::CallInst>(each) && each.mayReadOrWriteMemory()) ||
        !each.willReturn())
      return llvm::dyn_cast<llvm::StoreInst>(&each);
  return nullptr;
}

void merge(std::array<llvm::BasicBlock *, 2> ends, llvm::BasicBlock *join) {
  llvm::BasicBlock *shared = nullptr;
  // An element and its mark are two stores.
  while (llvm::StoreInst *first = lastStore(ends[0])) {
    llvm::StoreInst *second = lastStore(ends[1]);
    if (!second || first->getMetadata(llvm::LLVMContext::MD_tbaa) !=
                       second->getMetadata(llvm::LLVMContext::MD_tbaa))
      return;
    if (!shared)
      shared = llvm::SplitBlockPredecessors(join, ends, ".chosen");
    // A phi takes its value from the block that the run came through.
    for (unsigned operand : {0, 1}) {
      auto *phi =
          llvm::PHINode::Create(first->getOperand(operand)->getType(), 2, "", shared->begin());
      phi->addIncoming(first->getOperand(operand), ends[0]);
      phi->addIncoming(second->getOperand(operand), ends[1]);
      first->setOperand(operand, phi);
    }
    first->moveBefore(*shared, shared->getFirstInsertionPt());
    second->eraseFromParent();
  }
}

} // namespace

llvm::PreservedAnalyses MergeStores::run(llvm::Function &function,
                                         llvm::FunctionAnalysisManager & /*analyses*/) {
  auto endsPlainly = [](const Arm &arm) {
    return !arm.pieces.empty() && arm.pieces.back()->getSingleSuccessor();
  };
  for (const Choice &choice : findChoices(function))
    if (llvm::all_of(choice.arms, endsPlainly))
      merge({choice.arms[0].pieces.back(), choice.arms[1].pieces.back()}, choice.join);
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
