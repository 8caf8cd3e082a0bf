// Expressions and calls.
#include "frontend/generate/Generator.h"

namespace duck {
namespace {

bool isNumber(Type type) { return type == Type::Int || type == Type::Float || type == Type::Mixed; }

/// The type in which two operands meet.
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

Operand Generator::value(const ast::Expr &expr) {
  if (const auto *literal = expr.as<ast::Literal>())
    return quads.constant(literal->value);
  if (const auto *access = expr.as<ast::Access>()) {
    Operand place = storage(*access);
    return access->indexes.empty() ? place : quads.compute(Opcode::Load, place, {}, expr.span);
  }
  if (const auto *node = expr.as<ast::Call>())
    return call(*node, expr.span, true);
  if (const auto *node = expr.as<ast::Signed>()) {
    Operand result = value(*node->operand);
    if (!isNumber(quads.typeOf(result)))
      result = quads.convert(result, Type::Int, expr.span);
    for (size_t i = node->signs.size(); i-- > 0;)
      if (node->signs[i].opcode == Opcode::Subtract)
        result =
            operate(Opcode::Subtract, quads.constant({Type::Int, 0}), result, node->signs[i].span);
    return result;
  }
  const auto &chain = std::get<ast::Chain>(expr.node);
  Operand result = value(chain.operands[0]);
  for (size_t i = 0; i < chain.operators.size(); i++)
    result = apply(chain.operators[i], result, value(chain.operands[i + 1]));
  return result;
}

Operand Generator::captured(Operand operand, Span span) {
  return operand.isVariable() ? quads.compute(Opcode::Assign, operand, {}, span) : operand;
}

Operand Generator::storage(const ast::Access &access) {
  Operand place = access.variable->operand;
  for (const ast::Expr &index : access.indexes)
    place = quads.compute(Opcode::Verify, place, value(index), index.span);
  return place;
}

Operand Generator::operate(Opcode opcode, Operand left, Operand right, Span span) {
  Type type = commonType(quads.typeOf(left), quads.typeOf(right));
  if (opcode == Opcode::Divide && dialect.mixesNumbers)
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
  if (one == Type::String)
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

Operand Generator::argument(const ast::Expr &expr, const ast::Variable &parameter) {
  if (!parameter.isArray())
    return valueAs(expr, parameter.representation);
  const ast::Variable &array = *std::get<ast::Access>(expr.node).variable;
  if (array.type == parameter.type)
    return array.operand;
  Operand converted = quads.addHiddenLocal(array.name.text, parameter.type, array.dimensions);
  quads.emit(Opcode::Copy, array.operand, {}, converted, expr.span);
  return converted;
}

Operand Generator::call(const ast::Call &call, Span span, bool wantsResult) {
  Operand callee = call.builtin ? Operand{Operand::Kind::Builtin, *call.builtin}
                                : Operand{Operand::Kind::Function, call.function->index};
  quads.emit(Opcode::Era, callee, {}, {}, call.name.span);
  for (uint32_t i = 0; i < call.arguments.size(); i++) {
    const ast::Expr &expr = call.arguments[i];
    Operand passed;
    if (!call.builtin)
      passed = argument(expr, call.function->parameters[i]);
    else if (ir::ParameterKind kind = ir::builtins()[*call.builtin].parameters[i];
             kind == ir::ParameterKind::Array)
      passed = value(expr);
    else
      passed = valueAs(expr, ir::typeOf(kind));
    quads.emit(Opcode::Param, passed, {}, {Operand::Kind::Number, i + 1}, expr.span);
  }
  if (wantsResult)
    return quads.compute(Opcode::Gosub, callee, {}, span);
  quads.emit(Opcode::Gosub, callee, {}, {}, span);
  return {};
}

} // namespace duck
