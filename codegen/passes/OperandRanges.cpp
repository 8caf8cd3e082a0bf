#include "codegen/passes/OperandRanges.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Instruction.h>
#include <llvm/IR/Metadata.h>

namespace duck::codegen {
namespace {

constexpr const char *noteName = "duck.ranges";

OperandRanges unknown() { return {ir::Interval::all(), ir::Interval::all()}; }

} // namespace

void noteOperandRanges(llvm::Value *result, OperandRanges ranges) {
  auto *instruction = llvm::dyn_cast<llvm::Instruction>(result);
  if (!instruction || ranges == unknown())
    return;
  llvm::LLVMContext &context = result->getContext();
  llvm::SmallVector<llvm::Metadata *, 4> ends;
  for (int64_t end : {ranges[0].low, ranges[0].high, ranges[1].low, ranges[1].high})
    ends.push_back(llvm::ConstantAsMetadata::get(
        llvm::ConstantInt::getSigned(llvm::Type::getInt64Ty(context), end)));
  instruction->setMetadata(noteName, llvm::MDNode::get(context, ends));
}

OperandRanges takeOperandRanges(llvm::Instruction &instruction) {
  const llvm::MDNode *note = instruction.getMetadata(noteName);
  if (!note)
    return unknown();
  instruction.setMetadata(noteName, nullptr);
  auto end = [&](unsigned index) {
    return llvm::mdconst::extract<llvm::ConstantInt>(note->getOperand(index))->getSExtValue();
  };
  return {{{end(0), end(1)}, {end(2), end(3)}}};
}

} // namespace duck::codegen
