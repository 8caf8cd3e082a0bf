#include "codegen/passes/InlineRecursion.h"

#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/CFG.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Scalar/TailRecursionElimination.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace duck::codegen {
namespace {

/// The size that a function may grow to. With two calls to itself, it about doubles at each level.
/// Larger copies gain little, and the time to compile them shows.
constexpr size_t maxInstructions = 200;
/// With one call to itself, three levels already save three calls in four. Each further level saves
/// less than the one before, and adds as much code.
constexpr int maxDepth = 3;

Statistic inlined("inline-recursion", "calls inlined");
Statistic tailCalls("inline-recursion", "functions whose tail calls became jumps");

llvm::SmallVector<llvm::CallInst *> callsToItself(llvm::Function &function) {
  llvm::SmallVector<llvm::CallInst *> calls;
  for (llvm::Instruction &instruction : llvm::instructions(function))
    if (auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction))
      if (call->getCalledFunction() == &function)
        calls.push_back(call);
  return calls;
}

bool hasLoop(const llvm::Function &function) {
  llvm::SmallVector<std::pair<const llvm::BasicBlock *, const llvm::BasicBlock *>> backEdges;
  llvm::FindFunctionBackedges(function, backEdges);
  return !backEdges.empty();
}

/// Whether its calls to itself may turn out equal, and are more than jumps. Making the last one a
/// loop, as `return f(a) + f(b)` allows when nothing checks the sum, would keep them from merging.
bool gainsByMerging(llvm::Function &function) {
  llvm::SmallVector<llvm::CallInst *> calls = callsToItself(function);
  auto isReturned = [](llvm::CallInst *call) {
    return llvm::any_of(call->users(), llvm::IsaPred<llvm::ReturnInst, llvm::PHINode>);
  };
  return function.onlyReadsMemory() && calls.size() > 1 && llvm::none_of(calls, isReturned);
}

void inlineIntoItself(llvm::Function &function) {
  size_t size = function.getInstructionCount();
  llvm::ValueToValueMapTy unused;
  // The function changes as it grows, so each level inlines a copy of it as it first was.
  llvm::Function *original = llvm::CloneFunction(&function, unused);
  for (int depth = 0; depth < maxDepth; depth++) {
    llvm::SmallVector<llvm::CallInst *> calls = callsToItself(function);
    if (function.getInstructionCount() + calls.size() * size > maxInstructions)
      break;
    for (llvm::CallInst *call : calls) {
      call->setCalledFunction(original);
      llvm::InlineFunctionInfo info;
      if (llvm::InlineFunction(*call, info).isSuccess())
        ++inlined;
      else
        call->setCalledFunction(&function);
    }
  }
  original->eraseFromParent();
}

} // namespace

llvm::PreservedAnalyses InlineRecursion::run(llvm::Module &module,
                                             llvm::ModuleAnalysisManager &analyses) {
  auto &ofFunctions =
      analyses.getResult<llvm::FunctionAnalysisManagerModuleProxy>(module).getManager();
  bool hasChanged = false;
  for (llvm::Function &function : module) {
    if (function.hasOptNone() || callsToItself(function).empty())
      continue;
    // Copies of an array would multiply the stack that the call budget allows for.
    bool hasArrays = llvm::any_of(function.getEntryBlock(), llvm::IsaPred<llvm::AllocaInst>);
    if (hasArrays || hasLoop(function))
      continue;
    // Once inlined, a call whose result is returned could no longer become a jump.
    if (!function.getReturnType()->isVoidTy() && !gainsByMerging(function)) {
      llvm::TailCallElimPass().run(function, ofFunctions);
      ofFunctions.invalidate(function, llvm::PreservedAnalyses::none());
      if (hasLoop(function))
        ++tailCalls;
    }
    inlineIntoItself(function);
    hasChanged = true;
  }
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
