#include "ir/Typing.h"

#include "ir/Builtins.h"

namespace duck::ir {
namespace {

Type binaryResult(Opcode opcode, Type left, Type right) {
  if (left != right || !isStorable(left))
    return Type::Void;
  if (left == Type::String && opcode != Opcode::Equal && opcode != Opcode::NotEqual)
    return Type::Void;
  if (isComparison(opcode))
    return Type::Bool;
  if (isLogic(opcode))
    return left;
  bool fits =
      isArithmetic(opcode) && isNumber(left) && (left != Type::Mixed || opcode != Opcode::Divide);
  return fits ? left : Type::Void;
}

Temporary nextAddress(const Program &program, const Function &function, Operand base) {
  Operand array = Program::owner(function, base);
  uint8_t checked = base.isTemporary() ? function.temporaries[base.index].indexes : 0;
  if (!array.isVariable() || checked >= program.variable(function, array).dimensions.size())
    return {};
  return {Type::Address, array, static_cast<uint8_t>(checked + 1)};
}

} // namespace

std::optional<Opcode> findConversion(Type from, Type to) {
  for (const Conversion &conversion : conversions)
    if (conversion.from == from && conversion.to == to)
      return conversion.opcode;
  return std::nullopt;
}

Type storedType(const Program &program, const Function &function, Operand storage) {
  Operand owner = Program::owner(function, storage);
  if (!owner.isVariable())
    return Type::Void;
  size_t indexes = storage.isTemporary() ? function.temporaries[storage.index].indexes : 0;
  const Variable &variable = program.variable(function, owner);
  return indexes == variable.dimensions.size() ? variable.type : Type::Void;
}

Temporary resultOf(const Program &program, const Function &function, const Quad &quad) {
  Type left = program.typeOf(function, quad.left);
  Type right = program.typeOf(function, quad.right);
  switch (quad.opcode) {
  case Opcode::Assign: return {isStorable(left) ? left : Type::Void};
  case Opcode::Verify:
    return right == Type::Int ? nextAddress(program, function, quad.left) : Temporary{};
  case Opcode::Load:
    return {left == Type::Address ? storedType(program, function, quad.left) : Type::Void};
  case Opcode::Gosub:
    return {quad.callsFunction() ? program.functions[quad.left.index].result
                                 : builtins()[quad.left.index].result};
  default: break;
  }
  for (const Conversion &conversion : conversions)
    if (conversion.opcode == quad.opcode)
      return {left == conversion.from ? conversion.to : Type::Void};
  return {binaryResult(quad.opcode, left, right)};
}

} // namespace duck::ir
