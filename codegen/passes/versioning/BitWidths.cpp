#include "codegen/passes/versioning/BitWidths.h"

#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ValueTracking.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// A tighter demand would too often send a correct program to the checked version.
constexpr unsigned leastBits = 20;
constexpr int maxValuesVisited = 64;

Statistic sums("version-loops", "bounds of a running sum");

/// The instruction that computes the value, if it is an addition, subtraction or multiplication.
std::pair<Instruction *, unsigned> arithmeticOf(Value *value) {
  auto *part = llvm::dyn_cast<llvm::ExtractValueInst>(value);
  if (auto *checked =
          part ? llvm::dyn_cast<llvm::WithOverflowInst>(part->getAggregateOperand()) : nullptr)
    return {checked, checked->getBinaryOp()};
  auto *plain = llvm::dyn_cast<llvm::BinaryOperator>(value);
  if (plain && llvm::is_contained({Instruction::Add, Instruction::Sub, Instruction::Mul},
                                  plain->getOpcode()))
    return {plain, plain->getOpcode()};
  return {};
}

} // namespace

bool BitWidths::include(llvm::WithOverflowInst &operation) {
  pending.clear();
  budget = maxValuesVisited;
  if (!operation.isSigned() || !operation.getLHS()->getType()->isIntegerTy(64) ||
      !resultFits(operation.getBinaryOp(), operation.getLHS(), operation.getRHS(), 64))
    return false;
  for (const Demand &demand : pending) {
    auto *earlier = std::ranges::find(demands, demand.bounds, &Demand::bounds);
    if (earlier == demands.end())
      demands.push_back(demand);
    else
      earlier->bits = std::min(earlier->bits, demand.bits);
  }
  return true;
}

Value *BitWidths::areSmallEnough() {
  Value *all = bounds.builder.getTrue();
  for (const Demand &demand : demands)
    all = bounds.builder.CreateAnd(
        bounds.areWithin(demand.bounds, llvm::minIntN(demand.bits), llvm::maxIntN(demand.bits)),
        all);
  return all;
}

unsigned BitWidths::knownBits(const Value *value) const {
  return llvm::ComputeMaxSignificantBits(value, bounds.evolution.getDataLayout());
}

bool BitWidths::fits(Value *value, unsigned bits) {
  if (knownBits(value) <= bits)
    return true;
  if (bits < leastBits || --budget < 0 || llvm::isa<llvm::Constant>(value))
    return false;
  if (std::optional<Bounds> found = bounds.of(value, bounds.loop.getHeader())) {
    pending.push_back({*found, bits});
    return true;
  }
  if (auto [instruction, opcode] = arithmeticOf(value); instruction)
    return resultFits(opcode, instruction->getOperand(0), instruction->getOperand(1), bits);
  auto *phi = llvm::dyn_cast<llvm::PHINode>(value);
  return phi && phi->getParent() == bounds.loop.getHeader() && sumFits(*phi, bits);
}

bool BitWidths::resultFits(unsigned opcode, Value *left, Value *right, unsigned bits) {
  if (opcode != Instruction::Mul)
    return fits(left, bits - 1) && fits(right, bits - 1);
  if (knownBits(left) > knownBits(right))
    std::swap(left, right);
  unsigned share = std::min(knownBits(left), bits / 2);
  return fits(left, share) && fits(right, bits - share);
}

// `sum = sum + term` is its starting value, and under 2^k terms, which need k more bits than one.
bool BitWidths::sumFits(llvm::PHINode &sum, unsigned bits) {
  auto [step, opcode] = arithmeticOf(sum.getIncomingValueForBlock(bounds.loop.getLoopLatch()));
  std::optional<Bounds> iterations = bounds.ofIterations();
  if (!step || opcode == Instruction::Mul || !iterations ||
      !llvm::is_contained(step->operand_values(), &sum))
    return false;
  bool isFirst = step->getOperand(0) == &sum;
  Value *term = step->getOperand(isFirst ? 1 : 0);
  unsigned countBits = std::clamp<int>(bits - 1 - knownBits(term), leastBits + 4, 32);
  if ((!isFirst && opcode == Instruction::Sub) || countBits + 2 > bits)
    return false;
  pending.push_back({*iterations, countBits});
  if (!fits(sum.getIncomingValueForBlock(bounds.loop.getLoopPreheader()), bits - 1) ||
      !fits(term, bits - 1 - countBits))
    return false;
  ++sums;
  return true;
}

} // namespace duck::codegen
