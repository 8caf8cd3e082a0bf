#include "frontend/check/Exhaustiveness.h"

#include "frontend/ast/Walk.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace duck {
namespace {

using ir::Opcode;
using ir::Type;

/// The body is walked up to six times for each parameter and each distinct literal, so the time
/// grows with the product of these two. Later parameters are not tried, and a function with more
/// literals is taken to have a gap. At worst that gives a needless warning.
constexpr size_t maxParameters = 8;
constexpr size_t maxTrials = 100;
/// A gap such as that between `x <= 0.9999999` and `x >= 1` is slight, and does not fail -Werror.
/// Raising this would excuse gaps that real values fall into.
constexpr double slightGap = 1e-6;

/// This type is wide enough to hold every int and every float exactly.
using Number = long double;

/// A trial is one run through a function, with one parameter's value known.
struct Trial {
  const ast::Variable &parameter;
  Number value;

  /// Returns nothing if the value depends on more than the parameter, literals, comparisons and
  /// logic.
  std::optional<Number> evaluate(const ast::Expr &expr) const {
    if (const auto *access = expr.as<ast::Access>(); access && access->variable == &parameter)
      return value;
    if (const auto *literal = expr.as<ast::Literal>()) {
      if (literal->value.type == Type::Float)
        return literal->value.asFloat();
      // Beside a float, an int is rounded to one.
      auto whole = static_cast<Number>(literal->value.bits);
      return parameter.representation == Type::Int ? whole : static_cast<double>(whole);
    }
    const auto *chain = expr.as<ast::Chain>();
    std::optional<Number> result = chain ? evaluate(chain->operands[0]) : std::nullopt;
    for (size_t i = 0; chain && i < chain->operators.size(); i++)
      result = apply(chain->operators[i].opcode, result, evaluate(chain->operands[i + 1]));
    return result;
  }

  static std::optional<Number> apply(Opcode opcode, std::optional<Number> left,
                                     std::optional<Number> right) {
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

  /// Returns whether the block is sure to return. Where a condition is unknown, both branches must.
  bool returns(const ast::Block &block) const {
    return std::ranges::any_of(block.statements, [&](const ast::Statement &statement) {
      const auto *branch = statement.as<ast::If>();
      if (!branch)
        return statement.as<ast::Return>() != nullptr;
      std::optional<Number> condition = evaluate(branch->condition);
      return (condition == 0 || returns(branch->then)) &&
             (condition.value_or(0) != 0 || (branch->otherwise && returns(*branch->otherwise)));
    });
  }
};

/// Returns a literal, and the nearest values on each side of it that the parameter can have.
std::array<Number, 3> neighbours(Number literal, Type type) {
  if (type == Type::Int)
    return {std::ceil(literal) - 1, std::floor(literal), std::floor(literal) + 1};
  auto real = static_cast<double>(literal);
  return {std::nextafter(real, -HUGE_VAL), real, std::nextafter(real, HUGE_VAL)};
}

/// Returns a literal, and a value on each side that is far enough off to step over a slight gap.
std::array<Number, 3> distantNeighbours(Number literal, Type type) {
  auto real = static_cast<double>(literal);
  double distance = type == Type::Int ? 1 : slightGap;
  return {real - distance, real, real + distance};
}

} // namespace

Coverage findCoverage(const ast::Function &function) {
  std::set<Number> literals;
  std::set<const ast::Variable *> changed;
  ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
    auto change = [&](const ast::Expr &target) {
      changed.insert(std::get<ast::Access>(target.node).variable);
    };
    if (const auto *assignment = statement.as<ast::Assignment>())
      change(assignment->target);
    else if (const auto *counted = statement.as<ast::CountedLoop>())
      change(counted->start.target);
    else if (const auto *read = statement.as<ast::Read>())
      std::ranges::for_each(read->targets, change);
    else if (const auto *branch = statement.as<ast::If>())
      ast::forEachExpr(branch->condition, [&](const ast::Expr &expr) {
        if (expr.as<ast::Literal>())
          literals.insert(Trial{{.representation = Type::Int}, 0}.evaluate(expr).value_or(0));
      });
  });
  if (literals.empty() || literals.size() > maxTrials)
    return Coverage::Gap;
  Coverage best = Coverage::Gap;
  // Between two literals every comparison comes out alike, so the values beside each stand for all.
  for (const ast::Variable &parameter : function.parameters | std::views::take(maxParameters)) {
    auto returnsAround = [&](auto valuesBeside) {
      return std::ranges::all_of(literals, [&](Number literal) {
        return std::ranges::all_of(
            valuesBeside(literal, parameter.representation),
            [&](Number value) { return Trial{parameter, value}.returns(function.body); });
      });
    };
    if (changed.contains(&parameter) || parameter.isArray())
      continue;
    if (returnsAround(neighbours))
      return Coverage::Whole;
    if (returnsAround(distantNeighbours))
      best = Coverage::SlightGap;
  }
  return best;
}

} // namespace duck
