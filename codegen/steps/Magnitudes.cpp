#include "codegen/steps/Magnitudes.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ValueTracking.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// A tighter demand would too often send a correct program to the checked version.
constexpr unsigned leastBits = 20;
constexpr int maxValuesVisited = 64;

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

bool Magnitudes::include(llvm::WithOverflowInst &operation) {
  pending.clear();
  patience = maxValuesVisited;
  if (!operation.isSigned() || !operation.getLHS()->getType()->isIntegerTy(64) ||
      !resultFits(operation.getBinaryOp(), operation.getLHS(), operation.getRHS(), 64))
    return false;
  for (const Demand &demand : pending) {
    unsigned &bits =
        demands.insert({{demand.bounds.low, demand.bounds.high}, demand}).first->second.bits;
    bits = std::min(bits, demand.bits);
  }
  return true;
}

Value *Magnitudes::areSmallEnough() {
  Value *all = bounds.builder.getTrue();
  for (const Demand &demand : llvm::make_second_range(demands))
    all = bounds.builder.CreateAnd(
        bounds.areWithin(demand.bounds, llvm::minIntN(demand.bits), llvm::maxIntN(demand.bits)),
        all);
  return all;
}

unsigned Magnitudes::knownBits(const Value *value) const {
  return llvm::ComputeMaxSignificantBits(value, bounds.evolution.getDataLayout());
}

bool Magnitudes::fits(Value *value, unsigned bits) {
  if (knownBits(value) <= bits)
    return true;
  if (bits < leastBits || --patience < 0 || llvm::isa<llvm::Constant>(value))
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

bool Magnitudes::resultFits(unsigned opcode, Value *left, Value *right, unsigned bits) {
  if (opcode != Instruction::Mul)
    return fits(left, bits - 1) && fits(right, bits - 1);
  if (knownBits(left) > knownBits(right))
    std::swap(left, right);
  unsigned share = std::min(knownBits(left), bits / 2);
  return fits(left, share) && fits(right, bits - share);
}

// `sum = sum + term` is its starting value, and under 2^k terms, which need k more bits than one.
bool Magnitudes::sumFits(llvm::PHINode &sum, unsigned bits) {
  auto [step, opcode] = arithmeticOf(sum.getIncomingValueForBlock(bounds.loop.getLoopLatch()));
  std::optional<Bounds> turns = bounds.ofTurns();
  if (!step || opcode == Instruction::Mul || !turns ||
      !llvm::is_contained(step->operand_values(), &sum))
    return false;
  bool isFirst = step->getOperand(0) == &sum;
  Value *term = step->getOperand(isFirst ? 1 : 0);
  unsigned turnBits = std::clamp<int>(bits - 1 - knownBits(term), leastBits + 4, 32);
  if ((!isFirst && opcode == Instruction::Sub) || turnBits + 2 > bits)
    return false;
  pending.push_back({*turns, turnBits});
  return fits(sum.getIncomingValueForBlock(bounds.loop.getLoopPreheader()), bits - 1) &&
         fits(term, bits - 1 - turnBits);
}

} // namespace duck::codegen
