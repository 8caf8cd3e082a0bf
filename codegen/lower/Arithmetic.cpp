// This file lowers the operators, with their checks.
#include "codegen/lower/Function.h"
#include "codegen/lower/Instructions.h"

namespace duck::codegen {

using ir::Opcode;
using ir::Type;

Components FunctionLowering::calculate(const Components &left, const Components &right) {
  if (typeOf(quad().left) == Type::Int)
    return {calculateInt(left[0], right[0])};
  if (typeOf(quad().left) == Type::Float)
    return {withRanges(calculateFloat(left[0], right[0]))};

  // Mixed numbers are added as floats if either is one, and else as ints.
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
  if (quad().opcode == Opcode::Divide) {
    llvm::Value *isZero = builder.CreateFCmpOEQ(right, llvm::ConstantFP::get(right->getType(), 0));
    if (auto purpose = needs(CheckKind::Division, isZero != builder.getFalse()))
      failIf(*purpose, isZero, "duck_fail_division");
  }
  return builder.CreateBinOp(arithmeticFor(quad().opcode).onFloats, left, right);
}

llvm::Value *FunctionLowering::calculateInt(llvm::Value *left, llvm::Value *right) {
  Opcode opcode = quad().opcode;
  if (opcode == Opcode::Divide)
    return divideInt(left, right);
  // The self-checking mode tests the promise, so it needs no check here.
  if (needs(CheckKind::Overflow, facts.mayOverflow(number)) != Purpose::User) {
    llvm::Value *result = builder.CreateBinOp(arithmeticFor(opcode).onInts, left, right);
    promise::ofResultThatFits(result);
    return result;
  }
  llvm::Value *pair = builder.CreateBinaryIntrinsic(arithmeticFor(opcode).checked, left, right);
  llvm::Value *result = builder.CreateExtractValue(pair, 0);
  llvm::Value *overflows = builder.CreateExtractValue(pair, 1, "overflows");
  llvm::Value *symbol = builder.getInt64(ir::info(opcode).spelling[0]);
  if (opcode == Opcode::Multiply)
    failIf(Purpose::User, overflows, "duck_fail_overflow", {left, symbol, right});
  else
    failIf(Purpose::User, overflows, "duck_fail_wrapped", {result, symbol, right});
  return result;
}

llvm::Value *FunctionLowering::divideInt(llvm::Value *left, llvm::Value *right) {
  if (auto purpose = needs(CheckKind::Division, facts.range(number, 1).contains(0)))
    failIf(*purpose, builder.CreateIsNull(right), "duck_fail_division");
  // The processor traps on this overflow, so its check stays when the others go.
  llvm::Value *isMinusOne = builder.CreateICmpEQ(right, builder.getInt64(-1));
  if (auto purpose =
          needs(CheckKind::Quotient, facts.mayOverflow(number) && isMinusOne != builder.getFalse()))
    failIf(*purpose,
           builder.CreateAnd(builder.CreateICmpEQ(left, builder.getInt64(INT64_MIN)), isMinusOne),
           "duck_fail_overflow", {left, builder.getInt64('/'), right});
  return withRanges(builder.CreateSDiv(left, right));
}

Components FunctionLowering::compare(const Components &left, const Components &right) {
  auto [opcode, onInts, onFloats] = comparisonFor(quad().opcode);
  Type type = typeOf(quad().left);
  if (type == Type::Float)
    return {withRanges(builder.CreateFCmp(onFloats, left[0], right[0]))};
  if (type == Type::Mixed) {
    llvm::Value *isFloat = builder.CreateOr(left[IsFloat], right[IsFloat]);
    llvm::Value *asFloats = builder.CreateFCmp(onFloats, left[Real], right[Real]);
    return {builder.CreateSelect(isFloat, asFloats,
                                 builder.CreateICmp(onInts, left[Whole], right[Whole]))};
  }
  // Read with a sign, the one bit of `true` is -1.
  return {
      builder.CreateICmp(type == Type::Bool ? llvm::ICmpInst::getUnsignedPredicate(onInts) : onInts,
                         left[0], right[0])};
}

// Both sides have been evaluated already, so logic needs no branch.
Components FunctionLowering::choose(const Components &left, const Components &right) {
  bool isOr = quad().opcode == Opcode::Or;
  if (typeOf(quad().left) == Type::Bool)
    return {builder.CreateBinOp(isOr ? llvm::Instruction::Or : llvm::Instruction::And, left[0],
                                right[0])};
  llvm::Value *tested = left.back();
  llvm::Value *zero = llvm::Constant::getNullValue(tested->getType());
  llvm::Value *isTrue = tested->getType()->isDoubleTy() ? builder.CreateFCmpUNE(tested, zero)
                                                        : builder.CreateICmpNE(tested, zero);
  Components chosen;
  for (size_t part = 0; part < left.size(); part++)
    chosen.push_back(builder.CreateSelect(isTrue, isOr ? left[part] : right[part],
                                          isOr ? right[part] : left[part]));
  return chosen;
}

} // namespace duck::codegen
