// These are the questions that the warnings of Logic.h ask about expressions and statements.
#include "frontend/check/logic/Logic.h"
#include "ir/Builtins.h"
#include "ir/analysis/Interval.h"

#include <algorithm>

namespace duck::logic {

using ir::Opcode;

bool hasSideEffects(const ast::Expr &whole) {
  bool found = false;
  ast::forEachExpr(whole, [&](const ast::Expr &expr) {
    if (const auto *call = expr.as<ast::Call>())
      found |=
          call->function || ir::builtins()[*call->builtin].kind == ir::BuiltinKind::HasSideEffects;
  });
  return found;
}

bool areSame(const ast::Expr &one, const ast::Expr &other) {
  auto sameOperators = [](const auto &these, const auto &those) {
    return std::ranges::equal(these, those, {}, &ast::Operator::opcode, &ast::Operator::opcode);
  };
  auto alike = ast::Match{
      [](const ast::Literal &a, const ast::Literal &b) {
        return a.value.type == b.value.type && a.value.bits == b.value.bits &&
               a.value.text == b.value.text;
      },
      [](const ast::Access &a, const ast::Access &b) {
        return a.variable == b.variable && std::ranges::equal(a.indexes, b.indexes, areSame);
      },
      [](const ast::Call &a, const ast::Call &b) {
        return a.name.text == b.name.text && std::ranges::equal(a.arguments, b.arguments, areSame);
      },
      [&](const ast::Signed &a, const ast::Signed &b) {
        return sameOperators(a.signs, b.signs) && areSame(*a.operand, *b.operand);
      },
      [&](const ast::Chain &a, const ast::Chain &b) {
        return sameOperators(a.operators, b.operators) &&
               std::ranges::equal(a.operands, b.operands, areSame);
      },
      [](const auto &, const auto &) { return false; }};
  return std::visit(alike, one.node, other.node);
}

std::optional<long double> numberIn(const ast::Expr &expr) {
  if (const auto *node = expr.as<ast::Signed>()) {
    std::optional<long double> number = numberIn(*node->operand);
    bool isNegated =
        std::ranges::count(node->signs, Opcode::Subtract, &ast::Operator::opcode) % 2 == 1;
    return number && isNegated ? -*number : number;
  }
  const auto *literal = expr.as<ast::Literal>();
  if (!literal || literal->value.type == ir::Type::String || literal->value.type == ir::Type::Bool)
    return std::nullopt;
  if (literal->value.type == ir::Type::Float)
    return literal->value.asFloat();
  return literal->value.bits;
}

const ast::Variable *variableIn(const ast::Expr &expr) {
  const auto *access = expr.as<ast::Access>();
  return access && access->indexes.empty() ? access->variable : nullptr;
}

Comparison Comparison::mirrored() const {
  return {right, ir::mirrored(opcode), left, operatorSpan};
}

bool Comparison::holds(long double one, long double other) const {
  switch (opcode) {
  case Opcode::Less: return one < other;
  case Opcode::Greater: return one > other;
  case Opcode::LessOrEqual: return one <= other;
  case Opcode::GreaterOrEqual: return one >= other;
  case Opcode::Equal: return one == other;
  default: return one != other;
  }
}

std::optional<Comparison> comparisonIn(const ast::Expr &expr) {
  const auto *chain = expr.as<ast::Chain>();
  if (!chain || chain->operators.size() != 1 || !ir::isComparison(chain->operators[0].opcode))
    return std::nullopt;
  return Comparison{&chain->operands.front(), chain->operators[0].opcode, &chain->operands.back(),
                    chain->operators[0].span};
}

void forEachStored(const ast::Statement &statement,
                   const std::function<void(const ast::Variable *)> &visit) {
  auto store = [&](const ast::Expr &target) { visit(std::get<ast::Access>(target.node).variable); };
  if (const auto *assignment = statement.as<ast::Assignment>())
    store(assignment->target);
  else if (const auto *counted = statement.as<ast::CountedLoop>())
    store(counted->start.target);
  else if (const auto *read = statement.as<ast::Read>())
    std::ranges::for_each(read->targets, store);
}

} // namespace duck::logic
