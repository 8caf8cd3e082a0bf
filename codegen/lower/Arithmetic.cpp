// Operators and conversions, with their checks.
#include "codegen/lower/Function.h"

#include "runtime/runtime.h"

namespace duck::codegen {

using ir::Opcode;
using ir::Type;
using llvm::CmpInst;
using llvm::Instruction;

namespace {

/// The instructions for + - * and /, in the order of their opcodes.
constexpr std::array onInts = {Instruction::Add, Instruction::Sub, Instruction::Mul};
constexpr std::array onFloats = {Instruction::FAdd, Instruction::FSub, Instruction::FMul,
                                 Instruction::FDiv};
constexpr std::array withOverflow = {llvm::Intrinsic::sadd_with_overflow,
                                     llvm::Intrinsic::ssub_with_overflow,
                                     llvm::Intrinsic::smul_with_overflow};

struct Predicates {
  CmpInst::Predicate onInts, onFloats;
};

/// From < to !=. Only != holds for NaN.
constexpr std::array<Predicates, 6> predicates = {{{CmpInst::ICMP_SLT, CmpInst::FCMP_OLT},
                                                   {CmpInst::ICMP_SGT, CmpInst::FCMP_OGT},
                                                   {CmpInst::ICMP_SLE, CmpInst::FCMP_OLE},
                                                   {CmpInst::ICMP_SGE, CmpInst::FCMP_OGE},
                                                   {CmpInst::ICMP_EQ, CmpInst::FCMP_OEQ},
                                                   {CmpInst::ICMP_NE, CmpInst::FCMP_UNE}}};

bool isSmallFactor(llvm::Value *value) {
  auto *constant = llvm::dyn_cast<llvm::ConstantInt>(value);
  return constant && constant->getSExtValue() >= 2 && constant->getSExtValue() <= 10;
}

size_t distance(Opcode first, Opcode opcode) {
  return static_cast<size_t>(opcode) - static_cast<size_t>(first);
}

} // namespace

Parts FunctionLowering::calculate(const Parts &left, const Parts &right) {
  if (typeOf(quad().left) == Type::Int)
    return {calculateInt(left[0], right[0])};
  if (typeOf(quad().left) == Type::Float)
    return {calculateFloat(left[0], right[0])};

  llvm::Value *isFloat = builder.CreateOr(left[IsFloat], right[IsFloat], "isFloat");
  llvm::Value *real = nullptr;
  llvm::Value *whole = nullptr;
  llvm::Value *converted = nullptr;
  auto [floatArm, intArm] = branch(
      isFloat, "isFloat", [&] { real = calculateFloat(left[Real], right[Real]); },
      [&] {
        whole = calculateInt(left[Whole], right[Whole]);
        converted = toFloat(whole);
      });
  auto merge = [&](llvm::Value *ifFloat, llvm::Value *ifInt) {
    llvm::PHINode *phi = builder.CreatePHI(ifInt->getType(), 2);
    phi->addIncoming(ifFloat, floatArm);
    phi->addIncoming(ifInt, intArm);
    return phi;
  };
  return {isFloat, merge(builder.getInt64(0), whole), merge(real, converted)};
}

llvm::Value *FunctionLowering::calculateFloat(llvm::Value *left, llvm::Value *right) {
  if (quad().opcode == Opcode::Divide)
    failIf(builder.CreateFCmpOEQ(right, llvm::ConstantFP::get(right->getType(), 0)),
           "duck_fail_division");
  size_t row = distance(Opcode::Add, quad().opcode);
  llvm::Value *real = builder.CreateBinOp(onFloats[row], left, right);
  if (exactInts.contains(left) && exactInts.contains(right) &&
      ir::calculateExactly(quad().opcode, facts.range(number, 0), facts.range(number, 1)) !=
          ir::Interval::all()) {
    llvm::Value *whole = builder.CreateBinOp(onInts[row], exactInts[left], exactInts[right]);
    exactInts[real] = whole;
  }
  return real;
}

llvm::Value *FunctionLowering::calculateInt(llvm::Value *left, llvm::Value *right) {
  Opcode opcode = quad().opcode;
  if (opcode == Opcode::Divide)
    return divideInt(left, right);
  size_t row = distance(Opcode::Add, opcode);
  if (!shared.options.isChecked || !facts.mayOverflow(number)) {
    llvm::Value *result = builder.CreateBinOp(onInts[row], left, right);
    // What is known of an arm's values does not hold ahead of its branch.
    if (!armIsTaken)
      promise::ofResultThatFits(result);
    return result;
  }
  if (opcode == Opcode::Multiply && (isSmallFactor(left) || isSmallFactor(right)))
    return multiplyBySmall(left, right);
  llvm::Value *pair = builder.CreateBinaryIntrinsic(withOverflow[row], left, right);
  llvm::Value *result = builder.CreateExtractValue(pair, 0);
  llvm::Value *overflows = builder.CreateExtractValue(pair, 1, "overflows");
  llvm::Value *symbol = builder.getInt64(ir::info(opcode).spelling[0]);
  if (opcode == Opcode::Multiply)
    failIfReached(overflows, "duck_fail_overflow", {left, symbol, right});
  else
    failIfReached(overflows, "duck_fail_wrapped", {result, symbol, right});
  return result;
}

// The processor multiplies by a small constant faster than it can multiply and tell of overflow.
llvm::Value *FunctionLowering::multiplyBySmall(llvm::Value *left, llvm::Value *right) {
  auto [value, small] = isSmallFactor(right) ? std::pair(left, right) : std::pair(right, left);
  int64_t factor = llvm::cast<llvm::ConstantInt>(small)->getSExtValue();
  uint64_t lowest = INT64_MIN / factor;
  llvm::Value *overflows = builder.CreateICmpUGT(builder.CreateSub(value, builder.getInt64(lowest)),
                                                 builder.getInt64(INT64_MAX / factor - lowest));
  failIfReached(overflows, "duck_fail_overflow", {left, builder.getInt64('*'), right});
  llvm::Value *product = builder.CreateMul(left, right);
  if (!armIsTaken)
    promise::ofResultThatFits(product);
  return product;
}

llvm::Value *FunctionLowering::divideInt(llvm::Value *left, llvm::Value *right) {
  ir::Interval dividend = facts.range(number, 0);
  ir::Interval divisor = facts.range(number, 1);
  if (divisor.contains(0))
    failIf(builder.CreateIsNull(right), "duck_fail_division");
  // The processor traps on this overflow, so its check stays when the others go.
  llvm::Value *isMinusOne = builder.CreateICmpEQ(right, builder.getInt64(-1));
  if (facts.mayOverflow(number) && isMinusOne != builder.getFalse())
    failIf(builder.CreateAnd(builder.CreateICmpEQ(left, builder.getInt64(INT64_MIN)), isMinusOne),
           "duck_fail_overflow", {left, builder.getInt64('/'), right});
  return divideUnchecked(false, left, dividend, right, divisor);
}

// Division is cheaper without signs, and cheaper again in 32 bits.
llvm::Value *FunctionLowering::divideUnchecked(bool wantsRemainder, llvm::Value *left,
                                               ir::Interval leftRange, llvm::Value *right,
                                               ir::Interval rightRange) {
  ir::Interval both = leftRange.join(rightRange);
  if (both.low < 0)
    return wantsRemainder ? builder.CreateSRem(left, right) : builder.CreateSDiv(left, right);
  llvm::Type *width = both.high <= UINT32_MAX ? builder.getInt32Ty() : builder.getInt64Ty();
  llvm::Value *result =
      builder.CreateBinOp(wantsRemainder ? Instruction::URem : Instruction::UDiv,
                          builder.CreateTrunc(left, width), builder.CreateTrunc(right, width));
  return builder.CreateZExt(result, builder.getInt64Ty());
}

llvm::Value *FunctionLowering::compare(const Parts &left, const Parts &right) {
  auto [onInts, onFloats] = predicates[distance(Opcode::Less, quad().opcode)];
  switch (typeOf(quad().left)) {
  case Type::Float:
    if (exactInts.contains(left[0]) && exactInts.contains(right[0]))
      return builder.CreateICmp(onInts, exactInts[left[0]], exactInts[right[0]]);
    return builder.CreateFCmp(onFloats, left[0], right[0]);
  case Type::Mixed: {
    llvm::Value *isFloat = builder.CreateOr(left[IsFloat], right[IsFloat]);
    llvm::Value *asFloats = builder.CreateFCmp(onFloats, left[Real], right[Real]);
    return builder.CreateSelect(isFloat, asFloats,
                                builder.CreateICmp(onInts, left[Whole], right[Whole]));
  }
  case Type::Bool:
    return builder.CreateICmp(llvm::ICmpInst::getUnsignedPredicate(onInts), left[0], right[0]);
  default: return builder.CreateICmp(onInts, left[0], right[0]);
  }
}

Parts FunctionLowering::choose(const Parts &left, const Parts &right) {
  bool isOr = quad().opcode == Opcode::Or;
  if (typeOf(quad().left) == Type::Bool)
    return {builder.CreateBinOp(isOr ? Instruction::Or : Instruction::And, left[0], right[0])};
  llvm::Value *tested = left.back();
  llvm::Value *zero = llvm::Constant::getNullValue(tested->getType());
  llvm::Value *isTrue = tested->getType()->isDoubleTy() ? builder.CreateFCmpUNE(tested, zero)
                                                        : builder.CreateICmpNE(tested, zero);
  Parts chosen;
  for (size_t part = 0; part < left.size(); part++)
    chosen.push_back(builder.CreateSelect(isTrue, isOr ? left[part] : right[part],
                                          isOr ? right[part] : left[part]));
  return chosen;
}

llvm::Value *FunctionLowering::toFloat(llvm::Value *whole) {
  return builder.CreateSIToFP(whole, builder.getDoubleTy());
}

llvm::Value *FunctionLowering::truncate(llvm::Value *real, llvm::Value *applies) {
  if (llvm::Value *whole = exactInts.lookup(real))
    return whole;
  auto limit = [&](double value) { return llvm::ConstantFP::get(real->getType(), value); };
  if (shared.options.isChecked) {
    llvm::Value *isTooLow = builder.CreateFCmpULT(real, limit(-DUCK_INT_LIMIT));
    llvm::Value *isTooHigh = builder.CreateFCmpUGE(real, limit(DUCK_INT_LIMIT));
    failIf(builder.CreateAnd(builder.CreateOr(isTooLow, isTooHigh), applies),
           "duck_fail_float_to_int", {real});
  }
  return builder.CreateFPToSI(real, builder.getInt64Ty());
}

Parts FunctionLowering::convert(const Parts &value) {
  switch (quad().opcode) {
  case Opcode::IntToFloat: {
    llvm::Value *real = toFloat(value[0]);
    if (ir::Interval::exactInFloat().contains(facts.range(number, 0)))
      exactInts[real] = value[0];
    return {real};
  }
  case Opcode::FloatToInt: return {truncate(value[0], builder.getTrue())};
  case Opcode::IntToChar: {
    llvm::Value *isSurrogate = builder.CreateICmpULT(
        builder.CreateSub(value[0], builder.getInt64(0xD800)), builder.getInt64(0x800));
    llvm::Value *isTooHigh = builder.CreateICmpUGT(value[0], builder.getInt64(0x10FFFF));
    failIf(builder.CreateOr(isSurrogate, isTooHigh), "duck_fail_int_to_char", {value[0]});
    return {builder.CreateTrunc(value[0], builder.getInt32Ty())};
  }
  case Opcode::IntToMixed: return {builder.getFalse(), value[0], toFloat(value[0])};
  case Opcode::FloatToMixed: return {builder.getTrue(), builder.getInt64(0), value[0]};
  case Opcode::MixedToFloat: return {value[Real]};
  case Opcode::MixedToInt:
    return {
        builder.CreateSelect(value[IsFloat], truncate(value[Real], value[IsFloat]), value[Whole])};
  default: return {builder.CreateZExt(value[0], builder.getInt64Ty())};
  }
}

} // namespace duck::codegen
