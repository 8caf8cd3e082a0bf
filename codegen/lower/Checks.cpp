// This file emits the runtime checks, and uses what ir/analysis has proved to leave some out.
#include "codegen/lower/Function.h"
#include "codegen/passes/OperandRanges.h"
#include "codegen/passes/SelfCheck.h"

namespace duck::codegen {

std::optional<FunctionLowering::Purpose> FunctionLowering::needs(CheckKind kind, bool mayFail,
                                                                 std::string_view subject) {
  if (shared.checks)
    shared.checks->push_back({number, kind, mayFail, std::string(subject)});
  if (mayFail && (shared.options.isChecked || !isOptional(kind)))
    return Purpose::User;
  if (!mayFail && shared.options.debug.checksFacts)
    return Purpose::SelfCheck;
  return std::nullopt;
}

//       br i1 %condition, label %fail_overflow, label %checked
//     checked:                                  ; the quadruple goes on here
//       ...
//     fail_overflow:                            ; at the end of the function, out of the way
//       call void @duck_fail_overflow(site, ...)
//       unreachable
void FunctionLowering::failIf(Purpose purpose, llvm::Value *condition, llvm::StringRef failure,
                              Report report) {
  if (condition == builder.getFalse())
    return;
  auto *failed = llvm::BasicBlock::Create(shared.context, failure.substr(strlen("duck_")), target);
  llvm::BasicBlock *passed = newBlock("checked");
  builder.CreateCondBr(condition, failed, passed);

  builder.SetInsertPoint(failed);
  if (purpose == Purpose::SelfCheck) {
    reportFalseProof(builder, "a check of " + failure.substr(strlen("duck_fail_")));
  } else {
    llvm::SmallVector<llvm::Value *> arguments = {site()};
    arguments.append(report);
    callRuntime(failure, arguments, nullptr, promise::RuntimeRole::Fails);
    promise::afterFailure(builder);
  }
  builder.SetInsertPoint(passed);
}

void FunctionLowering::checkRange(size_t index, llvm::Value *value) {
  const ir::Interval range = facts.range(number, index);
  if (!shared.options.debug.checksFacts || range == ir::Interval::all())
    return;
  // A float that has a range is also claimed to be a whole number.
  if (value->getType()->isDoubleTy()) {
    llvm::Value *real = std::exchange(
        value, builder.CreateIntrinsic(builder.getInt64Ty(), llvm::Intrinsic::fptosi_sat, value));
    failIf(Purpose::SelfCheck, builder.CreateFCmpUNE(real, toFloat(value)), "duck_fail_wholeness");
  }
  if (value->getType()->isIntegerTy(64))
    failIf(Purpose::SelfCheck,
           builder.CreateICmpUGT(builder.CreateSub(value, builder.getInt64(range.low)),
                                 builder.getInt64(static_cast<uint64_t>(range.high) - range.low)),
           "duck_fail_range");
}

llvm::Value *FunctionLowering::withRanges(llvm::Value *result) {
  if (shared.options.level > 0)
    noteOperandRanges(result, {facts.range(number, 0), facts.range(number, 1)});
  return result;
}

} // namespace duck::codegen
