#include "codegen/passes/ForwardStores.h"

#include "codegen/passes/EarlyLoad.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"
#include "codegen/passes/vectorise/Dependences.h"

#include <llvm/IR/Dominators.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;

/// Each load is compared with every instruction that writes, so a loop with more is left alone.
constexpr size_t maxWriters = 16;

Statistic forwarded("forward-stores", "loads replaced");

/// Returns the store of the previous iteration whose value the load is sure to find, or null.
llvm::StoreInst *findSource(const Access &load, llvm::ArrayRef<Instruction *> writers,
                            const llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses) {
  llvm::Function &function = *load.instruction->getFunction();
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  // A write of any iteration matters, so the question is about the whole array. Of the load's
  // metadata, only its layout holds from one iteration to another.
  llvm::AAMDNodes layout;
  layout.TBAA = load.instruction->getAAMetadata().TBAA;
  const auto array = llvm::MemoryLocation::getBeforeOrAfter(
      llvm::getUnderlyingObject(llvm::getLoadStorePointerOperand(load.instruction)), layout);
  llvm::StoreInst *source = nullptr;
  for (Instruction *writer : writers) {
    if (!llvm::isModSet(analyses.getResult<llvm::AAManager>(function).getModRefInfo(writer, array)))
      continue;
    auto *store = llvm::dyn_cast<llvm::StoreInst>(writer);
    std::optional<Access> written =
        store && store->isSimple() ? describeAccess(*store, loop, evolution) : std::nullopt;
    if (source || !written || written->stride != load.stride ||
        store->getValueOperand()->getType() != load.instruction->getType() ||
        evolution.getMinusSCEV(written->start, load.start) !=
            evolution.getConstant(llvm::APInt(64, load.stride, true)) ||
        !analyses.getResult<llvm::DominatorTreeAnalysis>(function).dominates(store->getParent(),
                                                                             loop.getLoopLatch()))
      return nullptr;
    source = store;
  }
  return source;
}

bool forwardIn(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses) {
  llvm::Function &function = *loop.getHeader()->getParent();
  llvm::SmallVector<Instruction *> writers;
  llvm::SmallVector<llvm::LoadInst *> loads;
  for (llvm::BasicBlock *block : loop.blocks()) {
    for (Instruction &each : *block) {
      if (each.mayWriteToMemory())
        writers.push_back(&each);
      else if (auto *load = llvm::dyn_cast<llvm::LoadInst>(&each); load && hasKnownArray(*load))
        loads.push_back(load);
    }
  }
  if (writers.empty() || writers.size() > maxWriters)
    return false;

  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  bool hasChanged = false;
  for (llvm::LoadInst *load : loads) {
    std::optional<Access> read = describeAccess(*load, loop, evolution);
    if (!read || std::abs(read->stride) < read->bytes() ||
        !canComputeBefore(read->start, loop, evolution) ||
        !loop.isLoopInvariant(llvm::getUnderlyingObject(load->getPointerOperand())))
      continue;
    llvm::StoreInst *source = findSource(*read, writers, loop, analyses);
    if (!source)
      continue;
    llvm::IRBuilder<> builder(loop.getLoopPreheader()->getTerminator());
    llvm::Value *start =
        llvm::SCEVExpander(evolution, function.getDataLayout(), "first")
            .expandCodeFor(read->start, builder.getPtrTy(), builder.GetInsertPoint());
    auto *carried = llvm::PHINode::Create(load->getType(), 2, "carried", loop.getHeader()->begin());
    carried->addIncoming(builder.CreateAlignedLoad(load->getType(),
                                                   addressInArray(builder, *load, start).address,
                                                   llvm::Align(1)),
                         loop.getLoopPreheader());
    carried->addIncoming(source->getValueOperand(), loop.getLoopLatch());
    load->replaceAllUsesWith(carried);
    load->eraseFromParent();
    hasChanged = true;
    ++forwarded;
  }
  return hasChanged;
}

} // namespace

llvm::PreservedAnalyses ForwardStores::run(llvm::Function &function,
                                           llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = canonicaliseLoops(function, analyses);
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  for (llvm::Loop *loop : loops.getLoopsInPreorder())
    if (isSimpleInnermostLoop(*loop, loops) && !llvm::hasDisableAllTransformsHint(loop))
      hasChanged |= forwardIn(*loop, analyses);
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
