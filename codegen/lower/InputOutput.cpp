// This file lowers printing and reading, which become calls to the runtime.
#include "codegen/lower/Function.h"

namespace duck::codegen {

using ir::Type;

void FunctionLowering::printField() {
  if (Type type = typeOf(quad().result); type == Type::String && quad().result.isConstant())
    printText(program.constant(quad().result).text);
  else
    print(type, read(2));
}

void FunctionLowering::printText(const std::string &text) {
  callRuntime("duck_print_text", {shared.text(text), builder.getInt64(text.size())});
}

void FunctionLowering::print(Type type, const Components &value) {
  switch (type) {
  case Type::Int: callRuntime("duck_print_int", value); break;
  case Type::Float: callRuntime("duck_print_float", value); break;
  case Type::Char: callRuntime("duck_print_char", value); break;
  case Type::String: {
    llvm::Type *count = builder.getInt64Ty();
    llvm::Value *size = builder.CreateLoad(count, builder.CreateConstGEP1_64(count, value[0], -1));
    callRuntime("duck_print_text", {value[0], size});
    break;
  }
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
  if (llvm::Value *hasValue = isSet(2); hasValue != builder.getTrue())
    branch(hasValue, "isSet", printValue, [&] { printText(program.words.unset); });
  else
    printValue();
}

Components FunctionLowering::readInput() {
  Type type = typeOf(quad().result);
  if (type == Type::Int || type == Type::Char)
    return {callRuntime(type == Type::Int ? "duck_read_int" : "duck_read_char", {site()},
                        shared.typeOf(type))};
  llvm::Value *real = callRuntime("duck_read_float", {site()}, builder.getDoubleTy());
  return type == Type::Float ? Components{real} : toMixed(real);
}

} // namespace duck::codegen
