#include "codegen/passes/CheckPromises.h"

#include "codegen/passes/SelfCheck.h"

#include <llvm/Analysis/MemoryBuiltins.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/ConstantRange.h>
#include <llvm/IR/InstIterator.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// The operation wraps around if it gives another result in twice as many bits.
void checkNoWrap(llvm::BinaryOperator &operation, bool isSigned) {
  Instruction &next = *operation.getNextNode();
  llvm::IRBuilder<> builder(&next);
  auto extended = [&](Value *value) {
    return builder.CreateIntCast(value, value->getType()->getExtendedType(), isSigned);
  };
  Value *left = extended(operation.getOperand(0));
  Value *exact =
      builder.CreateBinOp(operation.getOpcode(), left, extended(operation.getOperand(1)));
  abortIf(builder.CreateICmpNE(exact, extended(&operation)), next, isSigned ? "nsw" : "nuw");
}

/// The size of an array that is reached through a pointer is not known here. The checks of its
/// indexes, which this mode keeps, cover it.
void checkInBounds(llvm::GetElementPtrInst &address) {
  Value *array = llvm::getUnderlyingObject(&address);
  uint64_t size = 0;
  if (!llvm::getObjectSize(array, size, address.getDataLayout(), nullptr))
    return;
  Instruction &next = *address.getNextNode();
  llvm::IRBuilder<> builder(&next);
  Value *offset = builder.CreatePtrDiff(builder.getInt8Ty(), &address, array);
  abortIf(builder.CreateICmpUGT(offset, builder.getInt64(size)), next, "inbounds");
}

void checkRange(llvm::LoadInst &load, const llvm::ConstantRange &range) {
  Instruction &next = *load.getNextNode();
  llvm::IRBuilder<> builder(&next);
  Value *offset = builder.CreateSub(&load, builder.getInt(range.getLower()));
  abortIf(builder.CreateICmpUGE(offset, builder.getInt(range.getUpper() - range.getLower())), next,
          "!range");
}

void checkPromisesOf(Instruction &instruction) {
  if (llvm::isa<llvm::OverflowingBinaryOperator>(instruction)) {
    auto &operation = llvm::cast<llvm::BinaryOperator>(instruction);
    if (operation.hasNoSignedWrap())
      checkNoWrap(operation, true);
    if (operation.hasNoUnsignedWrap())
      checkNoWrap(operation, false);
  } else if (auto *address = llvm::dyn_cast<llvm::GetElementPtrInst>(&instruction)) {
    checkInBounds(*address);
  } else if (auto *load = llvm::dyn_cast<llvm::LoadInst>(&instruction)) {
    if (const llvm::MDNode *range = load->getMetadata(llvm::LLVMContext::MD_range))
      checkRange(*load, llvm::getConstantRangeFromMetadata(*range));
  }
  // With the promise still in place, LLVM would conclude that its test cannot fail.
  instruction.dropPoisonGeneratingAnnotations();
}

} // namespace

llvm::PreservedAnalyses CheckPromises::run(llvm::Function &function,
                                           llvm::FunctionAnalysisManager & /*analyses*/) {
  llvm::SmallVector<Instruction *> promising;
  for (Instruction &instruction : llvm::instructions(function))
    if (instruction.hasPoisonGeneratingAnnotations())
      promising.push_back(&instruction);
  for (Instruction *instruction : promising)
    checkPromisesOf(*instruction);
  return promising.empty() ? llvm::PreservedAnalyses::all() : llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
