#include "codegen/passes/SinkStores.h"

#include "codegen/passes/Diamonds.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/Local.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;
using llvm::StoreInst;

Statistic sunk("sink-stores", "pairs of stores made one");

/// Returns the block's last access to an element, if it is a store that can move to the block's
/// end.
StoreInst *sinkableStore(BasicBlock &block, llvm::AAResults &aliases) {
  auto backwards = llvm::reverse(block);
  auto last = llvm::find_if(backwards, isElementAccess);
  auto *store = last == backwards.end() ? nullptr : llvm::dyn_cast<StoreInst>(&*last);
  if (!store || !store->isSimple())
    return nullptr;
  bool canPassTheRest = std::all_of(backwards.begin(), last, [&](const Instruction &later) {
    return later.willReturn() &&
           llvm::isNoModRef(aliases.getModRefInfo(&later, llvm::MemoryLocation::get(store)));
  });
  return canPassTheRest ? store : nullptr;
}

bool areAlike(const StoreInst *first, const StoreInst *second) {
  return first && second && first->isSameOperationAs(second) &&
         first->getMetadata(llvm::LLVMContext::MD_tbaa) ==
             second->getMetadata(llvm::LLVMContext::MD_tbaa);
}

/// Returns whether it changed anything.
bool sink(std::array<BasicBlock *, 2> ends, BasicBlock *join, llvm::AAResults &aliases,
          llvm::DominatorTree &dominators) {
  BasicBlock *shared = nullptr;
  // An element and its mark are two stores, so this goes on for as long as it finds a pair.
  while (true) {
    StoreInst *first = sinkableStore(*ends[0], aliases);
    StoreInst *second = sinkableStore(*ends[1], aliases);
    if (!areAlike(first, second))
      return shared != nullptr;
    if (!shared)
      shared = llvm::SplitBlockPredecessors(join, ends, ".sunk", &dominators);
    // A phi takes its value from the block that the run came through.
    for (unsigned operand : {0, 1}) {
      auto *phi =
          llvm::PHINode::Create(first->getOperand(operand)->getType(), 2, "", shared->begin());
      phi->addIncoming(first->getOperand(operand), ends[0]);
      phi->addIncoming(second->getOperand(operand), ends[1]);
      first->setOperand(operand, phi);
    }
    llvm::combineMetadataForCSE(first, second, /*DoesKMove=*/true);
    first->moveBefore(*shared, shared->getFirstInsertionPt());
    second->eraseFromParent();
    ++sunk;
  }
}

} // namespace

llvm::PreservedAnalyses SinkStores::run(llvm::Function &function,
                                        llvm::FunctionAnalysisManager &analyses) {
  auto endsInJump = [](const Arm &arm) { return !arm.empty() && arm.back()->getSingleSuccessor(); };
  bool hasChanged = false;
  for (const Diamond &diamond : findDiamonds(function))
    if (llvm::all_of(diamond.arms, endsInJump))
      hasChanged |= sink({diamond.arms[0].back(), diamond.arms[1].back()}, diamond.join,
                         analyses.getResult<llvm::AAManager>(function),
                         analyses.getResult<llvm::DominatorTreeAnalysis>(function));
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
