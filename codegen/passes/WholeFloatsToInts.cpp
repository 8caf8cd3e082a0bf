#include "codegen/passes/WholeFloatsToInts.h"

#include "codegen/lower/Instructions.h"
#include "codegen/passes/OperandRanges.h"
#include "codegen/passes/Statistic.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>

namespace duck::codegen {
namespace {

using ir::Interval;
using llvm::Instruction;
using llvm::Value;

Statistic conversions("whole-floats-to-ints", "conversions removed");
Statistic comparisons("whole-floats-to-ints", "comparisons made on ints");
Statistic operations("whole-floats-to-ints", "operations made on ints");

class Rewriter {
public:
  /// Returns whether it changed anything.
  bool visit(Instruction &instruction) {
    const auto *comparison = llvm::dyn_cast<llvm::FCmpInst>(&instruction);
    auto *arithmetic =
        std::ranges::find(arithmeticRows, instruction.getOpcode(), &ArithmeticRow::onFloats);
    bool isConversion = llvm::isa<llvm::FPToSIInst>(instruction);
    if (!isConversion && !comparison && arithmetic == std::end(arithmeticRows))
      return false;

    auto [leftRange, rightRange] = takeOperandRanges(instruction);
    llvm::IRBuilder<> builder(&instruction);
    Value *left = asInt(instruction.getOperand(0), leftRange, builder);
    if (isConversion)
      return left && left->getType() == instruction.getType() &&
             replace(instruction, left, conversions);
    Value *right = asInt(instruction.getOperand(1), rightRange, builder);
    if (!left || !right)
      return false;
    if (comparison) {
      auto *row =
          std::ranges::find(comparisonRows, comparison->getPredicate(), &ComparisonRow::onFloats);
      return row != std::end(comparisonRows) &&
             replace(instruction, builder.CreateICmp(row->onInts, left, right), comparisons);
    }
    if (ir::calculateExactly(arithmetic->opcode, leftRange, rightRange) == Interval::all())
      return false;
    // The float stays for its other users, since it may be -0.0 where the int is 0.
    counterparts[&instruction] = builder.CreateBinOp(arithmetic->onInts, left, right);
    ++operations;
    return true;
  }

private:
  /// Returns the int that equals the float, or null if none is at hand.
  Value *asInt(Value *real, Interval range, llvm::IRBuilder<> &builder) const {
    if (!Interval::exactInFloat().contains(range))
      return nullptr;
    if (llvm::isa<llvm::ConstantFP>(real))
      return builder.CreateFPToSI(real, builder.getInt64Ty());
    auto *conversion = llvm::dyn_cast<llvm::SIToFPInst>(real);
    return conversion && conversion->getSrcTy()->isIntegerTy(64) ? conversion->getOperand(0)
                                                                 : counterparts.lookup(real);
  }

  static bool replace(Instruction &instruction, Value *equal, Statistic &statistic) {
    instruction.replaceAllUsesWith(equal);
    instruction.eraseFromParent();
    ++statistic;
    return true;
  }

  /// For each result of arithmetic on floats, the same arithmetic on ints.
  llvm::DenseMap<Value *, Value *> counterparts;
};

} // namespace

llvm::PreservedAnalyses WholeFloatsToInts::run(llvm::Function &function,
                                               llvm::FunctionAnalysisManager & /*analyses*/) {
  Rewriter rewriter;
  bool hasChanged = false;
  for (Instruction &instruction : llvm::make_early_inc_range(llvm::instructions(function)))
    hasChanged |= rewriter.visit(instruction);
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
