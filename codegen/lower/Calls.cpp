// This file lowers calls. ERA opens one, each PARAM adds an argument to it, and GOSUB makes the
// `call`.
#include "codegen/lower/Function.h"

#include "codegen/passes/OperandRanges.h"
#include "ir/Assert.h"
#include "ir/Builtins.h"
#include "runtime/runtime.h"

namespace duck::codegen {

using ir::Type;

llvm::Value *FunctionLowering::callRuntime(llvm::StringRef name,
                                           llvm::ArrayRef<llvm::Value *> arguments,
                                           llvm::Type *result, promise::RuntimeRole role) {
  return builder.CreateCall(
      shared.runtimeFunction(name, result ? result : builder.getVoidTy(), arguments, role),
      arguments);
}

void FunctionLowering::passArgument() {
  OpenCall &call = calls.back();
  if (!program.isArray(source, quad().left)) {
    llvm::append_range(call.arguments, read(0));
    call.ranges.push_back(facts.range(number, 0));
    return;
  }
  const ir::Variable &array = variable(quad().left);
  llvm::Value *start = placeOf(quad().left).address;
  if (facts.passing.callerCopies(number)) {
    llvm::Value *bytes = builder.getInt64(plan.bytes(array));
    llvm::Value *copy = callRuntime("duck_allocate", {site(), bytes}, builder.getPtrTy(),
                                    promise::RuntimeRole::Allocates);
    promise::copyOfArray(builder, copy, start, plan.bytes(array), plan.tracksUnset(array));
    call.copies.emplace_back(copy, plan.bytes(array));
    start = copy;
  }
  // A built-in takes arrays of any shape, and so is told which.
  if (!facts.calls.parameterAt(number))
    call.arguments.push_back(shared.shape(array));
  call.arguments.push_back(start);
}

void FunctionLowering::finishCall() {
  OpenCall call = std::move(calls.back());
  calls.pop_back();
  Components result = quad().callsFunction() ? callFunction(call) : Components{callBuiltin(call)};
  for (auto [copy, bytes] : call.copies)
    callRuntime("duck_release", {copy, builder.getInt64(bytes)}, nullptr,
                promise::RuntimeRole::WritesArguments);
  if (!quad().result.isNone())
    write(result);
}

Components FunctionLowering::callFunction(OpenCall &call) {
  uint32_t index = quad().left.index;
  const ir::Function &callee = program.functions[index];
  // The depth of recursion is counted in an argument, which costs less than a global would.
  if (uint64_t cost = facts.callCosts[index];
      needs(CheckKind::CallDepth, cost != 0, callee.name) == Purpose::User) {
    llvm::Value *left = builder.CreateSub(budget, builder.getInt64(cost), "budgetLeft");
    failIf(Purpose::User,
           plan.budgetMask == DUCK_CALLS_SPENT
               ? builder.CreateIsNeg(builder.CreateTrunc(left, builder.getInt32Ty()))
               : builder.CreateIsNotNull(builder.CreateAnd(left, plan.budgetMask)),
           "duck_fail_call_depth", {shared.text(callee.name), left});
    call.arguments.push_back(left);
  }
  DUCK_ASSERT(call.arguments.size() == shared.function(index)->arg_size());
  llvm::CallInst *result = builder.CreateCall(shared.function(index), call.arguments);
  if (plan.inliningOf(number) == Inlining::Never)
    result->setIsNoInline();
  else if (plan.inliningOf(number) == Inlining::Always && shared.options.level > 0)
    result->addFnAttr(llvm::Attribute::AlwaysInline);
  if (callee.result != Type::Mixed)
    return {result};
  return {builder.CreateExtractValue(result, IsFloat), builder.CreateExtractValue(result, Whole),
          builder.CreateExtractValue(result, Real)};
}

llvm::Value *FunctionLowering::callBuiltin(OpenCall &call) {
  const ir::Builtin &builtin = ir::builtins()[facts.calledBuiltins.at(number)];
  call.arguments.insert(call.arguments.begin(), site());
  llvm::Value *result = callRuntime(builtin.symbol, call.arguments, shared.typeOf(builtin.result));
  if (builtin.isIntModulo() && shared.options.level > 0)
    noteOperandRanges(result, {call.ranges[0], call.ranges[1]});
  return result;
}

void FunctionLowering::leave(const Components &result) {
  releaseArrays();
  if (result.size() > 1)
    builder.CreateAggregateRet(result.data(), result.size());
  else
    builder.CreateRet(result.empty() ? nullptr : result[0]);
}

void FunctionLowering::reachEnd() {
  if (source.result == Type::Void) {
    leave({});
    return;
  }
  callRuntime("duck_fail_missing_return", {site(), shared.text(source.name)}, nullptr,
              promise::RuntimeRole::Fails);
  promise::afterFailure(builder);
}

} // namespace duck::codegen
