#include "codegen/passes/HoistInvariantLoads.h"

#include "codegen/passes/EarlyLoad.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;

/// Each load is compared with every instruction that writes, so a loop with more is left alone.
constexpr size_t maxWriters = 32;

Statistic hoisted("hoist-invariant-loads", "loads hoisted");

bool hoist(llvm::LoadInst &load, const llvm::Loop &loop) {
  if (!hasKnownArray(load))
    return false;
  llvm::IRBuilder<> builder(loop.getLoopPreheader()->getTerminator());
  load.setOperand(load.getPointerOperandIndex(),
                  addressInArray(builder, load, load.getPointerOperand()).address);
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
