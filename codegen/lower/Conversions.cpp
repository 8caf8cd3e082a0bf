// This file lowers the conversions between types, with their checks.
#include "codegen/lower/Function.h"
#include "runtime/runtime.h"

namespace duck::codegen {

llvm::Value *FunctionLowering::toFloat(llvm::Value *whole) {
  return builder.CreateSIToFP(whole, builder.getDoubleTy());
}

llvm::Value *FunctionLowering::truncate(llvm::Value *real, llvm::Value *applies) {
  auto limit = [&](double value) { return llvm::ConstantFP::get(real->getType(), value); };
  if (auto purpose = needs(CheckKind::FloatToInt,
                           !ir::Interval::exactInFloat().contains(facts.range(number, 0)))) {
    // These two comparisons also hold for NaN.
    llvm::Value *isTooLow = builder.CreateFCmpULT(real, limit(-DUCK_INT_LIMIT));
    llvm::Value *isTooHigh = builder.CreateFCmpUGE(real, limit(DUCK_INT_LIMIT));
    failIf(*purpose, builder.CreateAnd(builder.CreateOr(isTooLow, isTooHigh), applies),
           "duck_fail_float_to_int", {real});
  }
  return builder.CreateFPToSI(real, builder.getInt64Ty());
}

llvm::Value *FunctionLowering::toCharacter(llvm::Value *whole) {
  llvm::Value *isSurrogate = builder.CreateICmpULT(
      builder.CreateSub(whole, builder.getInt64(0xD800)), builder.getInt64(0x800));
  llvm::Value *isTooHigh = builder.CreateICmpUGT(whole, builder.getInt64(0x10FFFF));
  llvm::Value *isNoCharacter = builder.CreateOr(isSurrogate, isTooHigh);
  if (auto purpose = needs(CheckKind::Character, isNoCharacter != builder.getFalse()))
    failIf(*purpose, isNoCharacter, "duck_fail_int_to_char", {whole});
  return builder.CreateTrunc(whole, builder.getInt32Ty());
}

Components FunctionLowering::toMixed(llvm::Value *value) {
  if (value->getType()->isDoubleTy())
    return {builder.getTrue(), builder.getInt64(0), value};
  return {builder.getFalse(), value, toFloat(value)};
}

llvm::Value *FunctionLowering::mixedToInt(const Components &value) {
  return builder.CreateSelect(value[IsFloat], truncate(value[Real], value[IsFloat]), value[Whole]);
}

} // namespace duck::codegen
