#include "frontend/check/Cases.h"

#include "frontend/ast/Walk.h"

#include <algorithm>
#include <set>

namespace duck {
namespace {

using ir::Opcode;
using ir::Type;

constexpr size_t maxParameters = 8;
constexpr size_t maxTrials = 100;

/// One run through a function, with one parameter's value known.
struct Trial {
  const ast::Variable &parameter;
  double value;

  std::optional<double> evaluate(const ast::Expr &expr) const {
    if (const auto *access = expr.as<ast::Access>(); access && access->variable == &parameter)
      return value;
    if (const auto *literal = expr.as<ast::Literal>())
      return literal->value.type == Type::Float ? literal->value.asFloat()
                                                : static_cast<double>(literal->value.bits);
    const auto *chain = expr.as<ast::Chain>();
    std::optional<double> result = chain ? evaluate(chain->operands[0]) : std::nullopt;
    for (size_t i = 0; chain && i < chain->operators.size(); i++)
      result = apply(chain->operators[i].opcode, result, evaluate(chain->operands[i + 1]));
    return result;
  }

  static std::optional<double> apply(Opcode opcode, std::optional<double> left,
                                     std::optional<double> right) {
    if (!left || !right)
      return std::nullopt;
    switch (opcode) {
    case Opcode::Less: return *left < *right;
    case Opcode::Greater: return *left > *right;
    case Opcode::LessOrEqual: return *left <= *right;
    case Opcode::GreaterOrEqual: return *left >= *right;
    case Opcode::Equal: return *left == *right;
    case Opcode::NotEqual: return *left != *right;
    case Opcode::And: return *left != 0 && *right != 0;
    case Opcode::Or: return *left != 0 || *right != 0;
    default: return std::nullopt;
    }
  }

  bool returns(const ast::Block &block) const {
    return std::ranges::any_of(block.statements, [&](const ast::Statement &statement) {
      const auto *branch = statement.as<ast::If>();
      if (!branch)
        return statement.as<ast::Return>() != nullptr;
      std::optional<double> condition = evaluate(branch->condition);
      return (condition == 0 || returns(branch->then)) &&
             (condition.value_or(0) != 0 || (branch->otherwise && returns(*branch->otherwise)));
    });
  }
};

} // namespace

bool returnsInEveryCase(const ast::Function &function) {
  std::set<double> literals;
  std::set<const ast::Variable *> changed;
  ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
    auto change = [&](const ast::Expr &target) {
      changed.insert(std::get<ast::Access>(target.node).variable);
    };
    if (const auto *assignment = statement.as<ast::Assignment>())
      change(assignment->target);
    else if (const auto *count = statement.as<ast::Count>())
      change(count->start.target);
    else if (const auto *read = statement.as<ast::Read>())
      std::ranges::for_each(read->targets, change);
    else if (const auto *branch = statement.as<ast::If>())
      ast::forEachExpr(branch->condition, [&](const ast::Expr &expr) {
        if (expr.as<ast::Literal>())
          literals.insert(Trial{{}, 0}.evaluate(expr).value_or(0));
      });
  });
  if (literals.empty() || literals.size() > maxTrials)
    return false;

  // Between two literals every comparison comes out alike, so the values beside each stand for all.
  for (const ast::Variable &parameter : function.parameters | std::views::take(maxParameters)) {
    double gap = parameter.representation == Type::Int ? 1 : 1e-6;
    auto returnsAround = [&](double literal) {
      return std::ranges::all_of(
          std::array{literal - gap, literal, literal + gap},
          [&](double value) { return Trial{parameter, value}.returns(function.body); });
    };
    if (!changed.contains(&parameter) && !parameter.isArray() &&
        std::ranges::all_of(literals, returnsAround))
      return true;
  }
  return false;
}

} // namespace duck
