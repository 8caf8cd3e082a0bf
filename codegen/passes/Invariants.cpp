#include "codegen/passes/Invariants.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ValueTracking.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;

/// Where several checks share a failure, each loop reaches it through a block of its own.
constexpr size_t maxBlocksToFailure = 4;

/// Whether a program that is about to fail can run the instruction without anyone seeing it.
bool isUnobservable(const Instruction &instruction) {
  if (const auto *store = llvm::dyn_cast<llvm::StoreInst>(&instruction))
    return store->isSimple();
  return !instruction.mayReadOrWriteMemory() && !instruction.mayHaveSideEffects();
}

/// Follows jumps from the last block of the path, and adds them to it. Returns the failure that
/// they reach, or null if they reach none or do anything observable on the way.
const llvm::CallInst *followToFailure(llvm::SmallVectorImpl<BasicBlock *> &path) {
  while (!failureEnding(*path.back())) {
    if (path.size() > maxBlocksToFailure || !path.back()->getSingleSuccessor())
      return nullptr;
    path.push_back(path.back()->getSingleSuccessor());
  }
  const llvm::CallInst *failure = failureEnding(*path.back());
  for (const BasicBlock *block : llvm::drop_begin(path))
    for (const Instruction &each : *block)
      if (&each != failure && !isUnobservable(each))
        return nullptr;
  return failure;
}

} // namespace

const llvm::CallInst *failureEnding(const BasicBlock &block) {
  const auto *call = llvm::dyn_cast_or_null<llvm::CallInst>(block.getTerminator()->getPrevNode());
  return call && call->hasFnAttr(failureAttribute) ? call : nullptr;
}

std::optional<Check> checkEnding(BasicBlock &block) {
  auto *branch = llvm::dyn_cast<llvm::BranchInst>(block.getTerminator());
  if (!branch || !branch->isConditional())
    return std::nullopt;
  for (unsigned side : {0, 1}) {
    llvm::SmallVector<BasicBlock *> path = {&block, branch->getSuccessor(side)};
    const llvm::CallInst *failure = followToFailure(path);
    if (!failure)
      continue;
    Check check = {branch, side == 1, failure->getCalledFunction()->getName(), {}};
    for (llvm::Value *argument : failure->args()) {
      for (size_t at = path.size() - 1; at > 0; at--)
        argument = argument->DoPHITranslation(path[at], path[at - 1]);
      check.report.push_back(argument);
    }
    return check;
  }
  return std::nullopt;
}

size_t sizeWithoutChecks(BasicBlock &block) {
  // These are the branch, its condition, and the load of a mark or the extraction of a result.
  constexpr size_t instructionsOfCheck = 3;
  size_t size = block.sizeWithoutDebug();
  if (failureEnding(block))
    return 0;
  return checkEnding(block) ? size - std::min(size, instructionsOfCheck) : size;
}

int64_t bytesOfArray(const llvm::Value &start, const llvm::DataLayout &layout) {
  if (const auto *load = llvm::dyn_cast<llvm::LoadInst>(&start))
    if (const auto *pointer = llvm::dyn_cast<llvm::GlobalVariable>(load->getPointerOperand()))
      if (const llvm::MDNode *note = pointer->getMetadata(mappedBytesNote))
        return llvm::mdconst::extract<llvm::ConstantInt>(note->getOperand(0))->getSExtValue();
  bool canBeNull = false;
  bool canBeFreed = false;
  return start.getPointerDereferenceableBytes(layout, canBeNull, canBeFreed);
}

bool exitsEarlyOnlyToFail(const llvm::Loop &loop) {
  return llvm::all_of(loop.blocks(), [&](BasicBlock *block) {
    if (block == loop.getLoopLatch() || !loop.isLoopExiting(block))
      return true;
    std::optional<Check> check = checkEnding(*block);
    return check && loop.contains(check->ifPassed());
  });
}

bool mayUnsetElements(const Instruction &instruction) {
  if (const auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction))
    return !call->getMemoryEffects()
                .getWithoutLoc(llvm::IRMemLocation::InaccessibleMem)
                .onlyReadsMemory();
  return llvm::isa<llvm::StoreInst>(instruction) && instruction.isVolatile();
}

bool isFrozen(const llvm::Value *value) {
  return llvm::isa<llvm::FreezeInst>(value) ||
         (llvm::isa<llvm::Constant>(value) && llvm::isGuaranteedNotToBeUndefOrPoison(value));
}

llvm::Value *frozen(llvm::IRBuilderBase &builder, llvm::Value *value) {
  // instcombine removes a freeze that is not needed.
  return isFrozen(value) ? value : builder.CreateFreeze(value);
}

} // namespace duck::codegen
