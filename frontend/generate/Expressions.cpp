// This file generates expressions, with the operand and operator stacks.
//
// A one-pass compiler compares precedences to know when to pop an operator. Here the parser has
// already done that: `a + b * 2` is a chain of `a` and the inner chain `b * 2`.
#include "frontend/generate/Generator.h"

namespace duck {

void Generator::push(const ast::Expr &expr) {
  if (const auto *literal = expr.as<ast::Literal>())
    pushOperand(quads.constant(literal->value), expr.span);
  else if (const auto *access = expr.as<ast::Access>())
    push(*access, expr.span);
  else if (const auto *called = expr.as<ast::Call>())
    pushOperand(call(*called, expr.span, true), expr.span);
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
  pushOperand(access.indexes.empty() ? place : quads.compute(Opcode::Load, place, {}, span), span);
}

//     -a                       (-, 0, a, t0)
void Generator::push(const ast::Signed &node, Span span) {
  push(*node.operand);
  if (!ir::isNumber(quads.typeOf(stacks.operands.contents().back())))
    pushOperand(quads.convert(stacks.operands.pop(), Type::Int, span), span);
  for (const ast::Operator &sign : node.signs | std::views::reverse) {
    if (sign.opcode == Opcode::Add)
      continue;
    Operand right = stacks.operands.pop();
    pushOperand(quads.constant({Type::Int, 0}), sign.span);
    pushOperator(sign);
    pushOperand(right, node.operand->span);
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
    pushOperator(chain.operators[i]);
    push(chain.operands[i + 1]);
    reduce();
  }
}

void Generator::reduce() {
  Operand right = stacks.operands.pop();
  Operand left = stacks.operands.pop();
  ast::Operator operation = stacks.operators.pop();
  if (log)
    log->noteCube({operation.opcode, quads.typeOf(left), quads.typeOf(right), operation.type});
  pushOperand(apply(operation, left, right), operation.span);
}

void Generator::pushOperand(Operand operand, Span span) {
  stacks.operands.push(operand);
  if (!log)
    return;
  bool wasJustComputed = operand.isTemporary() && log->steps.back().action == Step::Action::Emit &&
                         program.quads.back().result == operand;
  wasJustComputed ? log->amendLast() : log->note(Step::Action::PushOperand, span);
}

void Generator::pushOperator(const ast::Operator &operation) {
  stacks.operators.push(operation);
  if (log)
    log->note(Step::Action::PushOperator, operation.span);
}

Operand Generator::value(const ast::Expr &expr) {
  push(expr);
  return stacks.operands.pop();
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
