// Expressions, on the operand and operator stacks.
//
// A one-pass compiler compares precedences to know when to pop an operator. Here the parser has
// already done that: `a + b * 2` is a chain of `a` and the inner chain `b * 2`.
#include "frontend/generate/Generator.h"

namespace duck {

void Generator::push(const ast::Expr &expr) {
  if (const auto *literal = expr.as<ast::Literal>())
    operandStack.push(quads.constant(literal->value));
  else if (const auto *access = expr.as<ast::Access>())
    push(*access, expr.span);
  else if (const auto *called = expr.as<ast::Call>())
    operandStack.push(call(*called, expr.span, true));
  else if (const auto *node = expr.as<ast::Signed>())
    push(*node, expr.span);
  else
    push(std::get<ast::Chain>(expr.node));
}

//     a                        no quadruple
//
//     m[i][j]                  (VERIF, m, i, t0)
//                              (VERIF, t0, j, t1)
//                              (LOAD, t1, _, t2)
void Generator::push(const ast::Access &access, Span span) {
  Operand place = storage(access);
  operandStack.push(access.indexes.empty() ? place : quads.compute(Opcode::Load, place, {}, span));
}

//     -a                       (-, 0, a, t0)
void Generator::push(const ast::Signed &node, Span span) {
  Operand operand = value(*node.operand);
  operandStack.push(ir::isNumber(quads.typeOf(operand)) ? operand
                                                        : quads.convert(operand, Type::Int, span));
  for (const ast::Operator &sign : node.signs | std::views::reverse) {
    if (sign.opcode == Opcode::Add)
      continue;
    Operand right = operandStack.pop();
    operandStack.push(quads.constant({Type::Int, 0}));
    operatorStack.push(sign);
    operandStack.push(right);
    reduce();
  }
}

// Reducing at once, after each right operand, is what makes operators associate to the left.
//
//     a - b + c                (-, a, b, t0)
//                              (+, t0, c, t1)
void Generator::push(const ast::Chain &chain) {
  push(chain.operands[0]);
  for (size_t i = 0; i < chain.operators.size(); i++) {
    operatorStack.push(chain.operators[i]);
    push(chain.operands[i + 1]);
    reduce();
  }
}

void Generator::reduce() {
  Operand right = operandStack.pop();
  Operand left = operandStack.pop();
  operandStack.push(apply(operatorStack.pop(), left, right));
}

Operand Generator::value(const ast::Expr &expr) {
  push(expr);
  return operandStack.pop();
}

Operand Generator::valueAs(const ast::Expr &expr, Type type) {
  return quads.convert(value(expr), type, expr.span);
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

} // namespace duck
