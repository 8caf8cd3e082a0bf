// An operator's quadruple takes two operands of one type, so conversions come first:
//
//     n * 0.5                  (ITOF, n, _, t0)
//                              (*, t0, 0.5, t1)
//
// The checker has already asked the semantic cube whether the types go together.
#include "frontend/generate/Generator.h"

namespace duck {
namespace {

using ir::isNumber;

/// Returns the type to which both operands are converted.
Type commonType(Type left, Type right) {
  for (Type wider : {Type::Float, Type::Mixed})
    if (left == wider || right == wider)
      return wider;
  return Type::Int;
}

bool holds(Opcode comparison, std::strong_ordering order) {
  switch (comparison) {
  case Opcode::Less: return order < 0;
  case Opcode::Greater: return order > 0;
  case Opcode::LessOrEqual: return order <= 0;
  case Opcode::GreaterOrEqual: return order >= 0;
  case Opcode::Equal: return order == 0;
  default: return order != 0;
  }
}

} // namespace

Operand Generator::operate(Opcode opcode, Operand left, Operand right, Span span) {
  Type type = commonType(quads.typeOf(left), quads.typeOf(right));
  if (opcode == Opcode::Divide && dialect.dividesExactly())
    type = Type::Float;
  if (ir::isComparison(opcode) && quads.typeOf(left) == quads.typeOf(right))
    type = quads.typeOf(left);
  left = quads.convert(left, type, span);
  right = quads.convert(right, type, span);
  return quads.compute(opcode, left, right, span);
}

Operand Generator::applyLogic(const ast::Operator &operation, Operand left, Operand right) {
  Type type = Type::Bool;
  // Logic on numbers picks one of them, which must not lose digits on the way.
  if (Type one = quads.typeOf(left), other = quads.typeOf(right); operation.type != Type::Bool)
    type = one == other ? one : commonType(one, other) == Type::Int ? Type::Int : Type::Mixed;
  left = quads.convert(left, type, operation.span);
  right = quads.convert(right, type, operation.span);
  Operand result = quads.compute(operation.opcode, left, right, operation.span);
  return type == Type::Bool ? result : quads.convert(result, Type::Int, operation.span);
}

Operand Generator::apply(const ast::Operator &operation, Operand left, Operand right) {
  Opcode opcode = operation.opcode;
  if (ir::isLogic(opcode))
    return applyLogic(operation, left, right);
  auto truth = [&](bool isTrue) { return quads.constant({Type::Bool, isTrue ? 1 : 0}); };
  Type one = quads.typeOf(left);
  Type other = quads.typeOf(right);
  // The answer for two literals is known now, which spares the quadruples from ordering strings.
  if (one == Type::String && left.isConstant() && right.isConstant())
    return truth(holds(opcode, program.constant(left).text <=> program.constant(right).text));
  // A type that is no number equals nothing of another type, unless the language converts it.
  bool convertsAll = dialect.conversions == Conversions::All || operation.type != Type::Bool;
  if (!convertsAll && one != other && !(isNumber(one) && isNumber(other))) {
    captured(left, operation.span);
    captured(right, operation.span);
    return truth(opcode == Opcode::NotEqual);
  }
  return operate(opcode, left, right, operation.span);
}

} // namespace duck
