// Calls to the program's functions, to built-ins, and to the runtime for input and output.
#include "codegen/lower/Function.h"

#include "ir/Builtins.h"
#include "runtime/runtime.h"

namespace duck::codegen {

using ir::Type;

llvm::Value *FunctionLowering::callRuntime(llvm::StringRef name,
                                           llvm::ArrayRef<llvm::Value *> arguments,
                                           llvm::Type *result) {
  return builder.CreateCall(
      shared.runtimeFunction(name, result ? result : builder.getVoidTy(), arguments), arguments);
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
    llvm::Value *copy = callRuntime("duck_allocate", {site(), bytes}, builder.getPtrTy());
    promise::copyOfArray(builder, copy, start, plan.bytes(array));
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
  Parts result = quad().callsFunction() ? callFunction(call) : Parts{callBuiltin(call)};
  for (auto [copy, bytes] : call.copies)
    callRuntime("duck_release", {copy, builder.getInt64(bytes)});
  if (!quad().result.isNone())
    write(result);
}

Parts FunctionLowering::callFunction(OpenCall &call) {
  uint32_t index = quad().left.index;
  const ir::Function &callee = program.functions[index];
  if (uint64_t cost = facts.callCosts[index]) {
    llvm::Value *left = builder.CreateSub(budget, builder.getInt64(cost), "budgetLeft");
    failIf(plan.budgetMask == DUCK_CALLS_SPENT
               ? builder.CreateIsNeg(builder.CreateTrunc(left, builder.getInt32Ty()))
               : builder.CreateIsNotNull(builder.CreateAnd(left, plan.budgetMask)),
           "duck_fail_call_depth", {shared.text(callee.name), left});
    call.arguments.push_back(left);
  }
  llvm::CallInst *result = builder.CreateCall(shared.function(index), call.arguments);
  if (!plan.mayInline(number))
    result->setIsNoInline();
  if (callee.result != Type::Mixed)
    return {result};
  return {builder.CreateExtractValue(result, IsFloat), builder.CreateExtractValue(result, Whole),
          builder.CreateExtractValue(result, Real)};
}

llvm::Value *FunctionLowering::callBuiltin(OpenCall &call) {
  const ir::Builtin &builtin = ir::builtins()[quad().left.index];
  if (builtin.isIntModulo() && call.ranges[1].low > 0) {
    llvm::Value *divisor = call.arguments[1];
    llvm::Value *remainder =
        divideUnchecked(true, call.arguments[0], call.ranges[0], divisor, call.ranges[1]);
    if (call.ranges[0].low < 0)
      remainder = builder.CreateSelect(builder.CreateIsNeg(remainder),
                                       builder.CreateAdd(remainder, divisor), remainder);
    llvm::Value *real = toFloat(remainder);
    if (ir::Interval::exactInFloat().contains(call.ranges[1]))
      exactInts[real] = remainder;
    return real;
  }
  call.arguments.insert(call.arguments.begin(), site());
  return callRuntime(builtin.symbol, call.arguments, shared.typeOf(builtin.result));
}

void FunctionLowering::leave(const Parts &result) {
  releaseArrays();
  if (result.size() > 1)
    builder.CreateAggregateRet(result.data(), result.size());
  else
    builder.CreateRet(result.empty() ? nullptr : result[0]);
}

void FunctionLowering::printText(const std::string &text) {
  callRuntime("duck_print_text", {shared.text(text), builder.getInt64(text.size())});
}

void FunctionLowering::print(Type type, const Parts &value) {
  switch (type) {
  case Type::Int: callRuntime("duck_print_int", value); break;
  case Type::Float: callRuntime("duck_print_float", value); break;
  case Type::Char: callRuntime("duck_print_char", value); break;
  case Type::Bool:
    branch(
        value[0], "isTrue", [&] { printText(program.words.yes); },
        [&] { printText(program.words.no); });
    break;
  default:
    branch(
        value[IsFloat], "isFloat", [&] { print(Type::Float, {value[Real]}); },
        [&] { print(Type::Int, {value[Whole]}); });
  }
}

void FunctionLowering::show() {
  auto printValue = [&] { print(variable(quad().result).type, stored(2)); };
  if (facts.mayBeUnset(number, 2))
    branch(isSet(2), "isSet", printValue, [&] { printText(program.words.unset); });
  else
    printValue();
}

Parts FunctionLowering::readInput() {
  Type type = typeOf(quad().result);
  if (type == Type::Int || type == Type::Char)
    return {callRuntime(type == Type::Int ? "duck_read_int" : "duck_read_char", {site()},
                        shared.typeOf(type))};
  llvm::Value *real = callRuntime("duck_read_float", {site()}, builder.getDoubleTy());
  return type == Type::Float ? Parts{real} : Parts{builder.getTrue(), builder.getInt64(0), real};
}

} // namespace duck::codegen
