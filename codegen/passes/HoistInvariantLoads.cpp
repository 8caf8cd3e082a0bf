#include "codegen/passes/HoistInvariantLoads.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// Each load is compared with every instruction that writes, so a loop with more is left alone.
constexpr size_t maxWriters = 32;

Statistic hoisted("hoist-invariant-loads", "loads hoisted");

bool hoist(llvm::LoadInst &load, const llvm::Loop &loop) {
  auto *array =
      llvm::dyn_cast<llvm::GlobalVariable>(llvm::getUnderlyingObject(load.getPointerOperand()));
  if (!array || array->isDeclaration())
    return false;
  const llvm::DataLayout &layout = load.getDataLayout();
  uint64_t bytes = layout.getTypeAllocSize(array->getValueType());
  uint64_t width = layout.getTypeStoreSize(load.getType());
  if (bytes < width)
    return false;
  llvm::IRBuilder<> builder(loop.getLoopPreheader()->getTerminator());
  // Outside its array the address is poison, which `freeze` makes some number.
  Value *offset =
      frozen(builder, builder.CreatePtrDiff(builder.getInt8Ty(), load.getPointerOperand(), array));
  offset = builder.CreateSelect(builder.CreateICmpULE(offset, builder.getInt64(bytes - width)),
                                offset, builder.getInt64(0));
  load.setOperand(load.getPointerOperandIndex(), builder.CreatePtrAdd(array, offset));
  load.dropUnknownNonDebugMetadata(llvm::LLVMContext::MD_tbaa);
  load.setAlignment(llvm::Align(1));
  load.moveBefore(&*builder.GetInsertPoint());
  ++hoisted;
  return true;
}

} // namespace

llvm::PreservedAnalyses HoistInvariantLoads::run(llvm::Function &function,
                                                 llvm::FunctionAnalysisManager &analyses) {
  bool hasChanged = canonicaliseLoops(function, analyses);
  auto &aliases = analyses.getResult<llvm::AAManager>(function);
  for (llvm::Loop *loop : analyses.getResult<llvm::LoopAnalysis>(function).getLoopsInPreorder()) {
    if (!loop->isInnermost() || !loop->getLoopPreheader())
      continue;
    llvm::SmallVector<Instruction *> writers;
    llvm::SmallVector<llvm::LoadInst *> loads;
    for (llvm::BasicBlock *block : loop->blocks()) {
      for (Instruction &each : *block) {
        auto *load = llvm::dyn_cast<llvm::LoadInst>(&each);
        if (each.mayWriteToMemory())
          writers.push_back(&each);
        else if (load && isElementAccess(each) && loop->hasLoopInvariantOperands(load))
          loads.push_back(load);
      }
    }
    for (llvm::LoadInst *load : loads)
      if (writers.size() <= maxWriters && llvm::none_of(writers, [&](Instruction *writer) {
            return llvm::isModSet(aliases.getModRefInfo(writer, llvm::MemoryLocation::get(load)));
          }))
        hasChanged |= hoist(*load, *loop);
  }
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
