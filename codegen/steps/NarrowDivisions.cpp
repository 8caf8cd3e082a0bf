#include "codegen/steps/NarrowDivisions.h"

#include "codegen/Promises.h"
#include "ir/Builtins.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>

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

/// Whether the instruction converts the call's result to an int, and only its check reads it too.
bool isOnlyUse(const Instruction *conversion, const Instruction &call) {
  if (!llvm::isa_and_nonnull<llvm::FPToSIInst>(conversion) || conversion->getOperand(0) != &call)
    return false;
  return llvm::all_of(call.users(), [&](const llvm::User *user) {
    const llvm::BasicBlock *block = llvm::cast<Instruction>(user)->getParent();
    return user == conversion ||
           (conversion->getParent() != call.getParent() &&
            (block == call.getParent() ||
             (promise::failureIn(*block) && block->getSinglePredecessor() == call.getParent())));
  });
}

/// `i = $modulo(a, n)` goes through a float, which only a divisor beyond 2^53 rounds. This adds a
/// path for a usual divisor that stays in ints, around the call and the conversion with its check.
void bypassFloat(Instruction &call, Instruction &conversion, Known dividend, Known divisor) {
  llvm::BasicBlock *test = call.getParent();
  llvm::BasicBlock *rare = test->splitBasicBlock(&call, "remainder.rare");
  llvm::BasicBlock *join =
      conversion.getParent()->splitBasicBlock(conversion.getNextNode(), "remainder.done");
  auto *usual =
      llvm::BasicBlock::Create(call.getContext(), "remainder.usual", call.getFunction(), rare);
  test->getTerminator()->eraseFromParent();

  llvm::IRBuilder<> builder(&call);
  builder.SetInsertPoint(test);
  llvm::Value *isUsual =
      builder.CreateICmpULT(builder.CreateSub(divisor.value, builder.getInt64(1)),
                            builder.getInt64(Interval::exactInFloat().high));
  builder.CreateCondBr(isUsual, usual, rare,
                       llvm::MDBuilder(call.getContext()).createLikelyBranchWeights());
  builder.SetInsertPoint(usual);
  llvm::Value *whole = remainder(builder, dividend, divisor);
  builder.CreateBr(join);

  builder.SetInsertPoint(join, join->begin());
  llvm::PHINode *result = builder.CreatePHI(builder.getInt64Ty(), 2);
  conversion.replaceAllUsesWith(result);
  result->addIncoming(whole, usual);
  result->addIncoming(&conversion, conversion.getParent());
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
      if (result && !quad.callsFunction() && ir::builtins()[quad.left.index].isIntModulo()) {
        // The call's first argument is its site.
        Known dividend = {result->getOperand(1), ranges[0]};
        Known divisor = {result->getOperand(2), ranges[1]};
        llvm::IRBuilder<> builder(result);
        Instruction *conversion = lowered.resultOf(number + 1);
        if (!Interval{1, Interval::exactInFloat().high}.contains(divisor.range) &&
            isOnlyUse(conversion, *result))
          bypassFloat(*result, *conversion, dividend, divisor);
        else if (divisor.range.low > 0)
          cheaper =
              builder.CreateSIToFP(remainder(builder, dividend, divisor), builder.getDoubleTy());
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
