#include "codegen/steps/NarrowDivisions.h"

#include "ir/Builtins.h"

#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {
namespace {

using ir::Interval;
using ir::Opcode;
using llvm::Instruction;

struct Known {
  llvm::Value *value;
  Interval range;
};

/// `operation` is UDiv or URem, and neither operand is negative.
llvm::Value *divideUnsigned(llvm::IRBuilder<> &builder, Instruction::BinaryOps operation,
                            Known left, Known right) {
  bool areSmall = left.range.join(right.range).high <= UINT32_MAX;
  llvm::Type *width = areSmall ? builder.getInt32Ty() : builder.getInt64Ty();
  llvm::Value *result = builder.CreateBinOp(operation, builder.CreateTrunc(left.value, width),
                                            builder.CreateTrunc(right.value, width));
  return builder.CreateZExt(result, builder.getInt64Ty());
}

llvm::Value *remainder(llvm::IRBuilder<> &builder, Known dividend, Known divisor) {
  if (dividend.range.low >= 0)
    return divideUnsigned(builder, Instruction::URem, dividend, divisor);
  // The processor's remainder has the sign of the dividend, and ours that of the divisor.
  llvm::Value *signedOne = builder.CreateSRem(dividend.value, divisor.value);
  return builder.CreateSelect(builder.CreateIsNeg(signedOne),
                              builder.CreateAdd(signedOne, divisor.value), signedOne);
}

} // namespace

void narrowDivisions(const Lowered &lowered, const ir::Facts &facts) {
  // For each call that is open, the ranges of its arguments.
  std::vector<std::vector<Interval>> calls;
  for (uint32_t number : lowered.source.quadNumbers()) {
    const ir::Quad &quad = facts.program.quads[number];
    Instruction *result = lowered.resultOf(number);
    llvm::Value *cheaper = nullptr;
    if (quad.opcode == Opcode::Divide && result && result->getOpcode() == Instruction::SDiv) {
      llvm::IRBuilder<> builder(result);
      Known left = {result->getOperand(0), facts.range(number, 0)};
      Known right = {result->getOperand(1), facts.range(number, 1)};
      if (left.range.join(right.range).low >= 0)
        cheaper = divideUnsigned(builder, Instruction::UDiv, left, right);
    } else if (quad.opcode == Opcode::Era) {
      calls.emplace_back();
    } else if (quad.opcode == Opcode::Param) {
      calls.back().push_back(facts.range(number, 0));
    } else if (quad.opcode == Opcode::Gosub) {
      const std::vector<Interval> &ranges = calls.back();
      if (result && !quad.callsFunction() && ir::builtins()[quad.left.index].isIntModulo() &&
          ranges[1].low > 0) {
        // The call's first argument is its site.
        llvm::IRBuilder<> builder(result);
        cheaper = builder.CreateSIToFP(remainder(builder, {result->getOperand(1), ranges[0]},
                                                 {result->getOperand(2), ranges[1]}),
                                       builder.getDoubleTy());
      }
      calls.pop_back();
    }
    if (cheaper) {
      result->replaceAllUsesWith(cheaper);
      result->eraseFromParent();
    }
  }
}

} // namespace duck::codegen
