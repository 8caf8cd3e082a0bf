// These warnings find conditions that are repeated or always have one answer, as `x < 1 and x > 5`
// has. A comparison with a literal only changes its answer at that literal. So trying the values at
// and around each one tries every case, as in Exhaustiveness.h.
#include "frontend/check/logic/Logic.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace duck::logic {
namespace {

using enum Message;
using ir::Opcode;
using Tests = std::vector<const ast::Expr *>;

/// Every test is compared with every other, so their number is limited. No person joins more.
constexpr size_t maxTests = 40;

/// Recognises a comparison with a literal, and returns it as `x < 5` even if it is written `5 > x`.
std::optional<Comparison> boundIn(const ast::Expr &expr) {
  std::optional<Comparison> comparison = comparisonIn(expr);
  if (comparison && numberIn(*comparison->left))
    comparison = comparison->mirrored();
  bool isBound = comparison && numberIn(*comparison->right) && !numberIn(*comparison->left) &&
                 !hasSideEffects(expr);
  return isBound ? comparison : std::nullopt;
}

/// Returns whether some value gives `last` the answer `wanted`, while each of `tests` that is about
/// the same expression has the answer `others`. Ints are tried at fractions too, which can only
/// lose a warning.
bool isPossible(const Tests &tests, bool others, const ast::Expr &last, bool wanted) {
  if (others != wanted && !hasSideEffects(last) &&
      std::ranges::any_of(tests, [&](const ast::Expr *each) { return areSame(*each, last); }))
    return false;
  std::optional<Comparison> own = boundIn(last);
  if (!own)
    return true;
  std::vector<std::pair<Comparison, bool>> demands = {{*own, wanted}};
  for (const ast::Expr *each : tests)
    if (std::optional<Comparison> bound = boundIn(*each);
        bound && areSame(*bound->left, *own->left))
      demands.emplace_back(*bound, others);
  auto meetsAll = [&](long double value) {
    return std::ranges::all_of(demands, [&](const auto &demand) {
      return demand.first.holds(value, *numberIn(*demand.first.right)) == demand.second;
    });
  };
  return std::ranges::any_of(demands, [&](const auto &demand) {
    long double at = *numberIn(*demand.first.right);
    return meetsAll(at) || meetsAll(std::nextafter(at, -HUGE_VALL)) ||
           meetsAll(std::nextafter(at, HUGE_VALL));
  });
}

class Conditions {
public:
  Conditions(const Source &source, const Dialect &dialect, Diagnostics &diagnostics)
      : source(source), dialect(dialect), diagnostics(diagnostics) {}

  void inspect(const ast::Expr &expr) {
    const auto *chain = expr.as<ast::Chain>();
    if (std::optional<Comparison> comparison = comparisonIn(expr)) {
      // `x != x` is how to test a float for not being a number.
      if (comparison->left->as<ast::Access>() && comparison->left->type != ir::Type::Float &&
          areSame(*comparison->left, *comparison->right) && !hasSideEffects(expr))
        guess(diagnostics, expr.span, ComparedWithItself);
    } else if (chain && ir::isLogic(chain->operators[0].opcode) &&
               chain->operands.size() <= maxTests &&
               std::ranges::count(chain->operators, chain->operators[0].opcode,
                                  &ast::Operator::opcode) == std::ssize(chain->operators)) {
      inspectJoined(expr, *chain);
    }
  }

  /// An `if` that starts an `else` is only reached when all the conditions before it were false.
  void inspect(const ast::If &first) {
    Tests refused;
    for (const ast::If *branch = &first;
         branch && refused.size() < maxTests && inspected.insert(branch).second;) {
      if (hasSideEffects(branch->condition))
        refused.clear();
      else if (!isPossible(refused, false, branch->condition, true))
        guess(diagnostics, branch->condition.span, AlreadyTested);
      else
        refused.push_back(&branch->condition);
      bool goesOn = branch->otherwise && !branch->otherwise->statements.empty();
      branch = goesOn ? branch->otherwise->statements[0].as<ast::If>() : nullptr;
    }
  }

private:
  void inspectJoined(const ast::Expr &whole, const ast::Chain &chain) {
    bool isAnd = chain.operators[0].opcode == Opcode::And;
    Tests earlier;
    for (const ast::Expr &operand : chain.operands) {
      std::optional<Comparison> before = earlier.empty() ? std::nullopt : boundIn(*earlier.back());
      if (before && numberIn(operand) &&
          (before->opcode == Opcode::Equal || before->opcode == Opcode::NotEqual)) {
        std::string start =
            source.utf8(before->left->span) + " " + source.utf8(before->operatorSpan) + " ";
        guess(diagnostics, operand.span, BareValue, source.utf8(operand.span))
            .fixes.push_back(
                diagnostics.replacing(operand.span, start + source.utf8(operand.span)));
        continue;
      }
      if (hasSideEffects(operand))
        return;
      if (comparisonIn(operand) && std::ranges::any_of(earlier, [&](const ast::Expr *each) {
            return areSame(*each, operand);
          })) {
        guess(diagnostics, operand.span, RepeatedTest);
        return;
      }
      if (!isPossible(earlier, isAnd, operand, isAnd)) {
        guess(diagnostics, whole.span, isAnd ? NeverTrue : AlwaysTrue,
              dialect.word(isAnd ? "or" : "and"));
        return;
      }
      earlier.push_back(&operand);
    }
  }

  const Source &source;
  const Dialect &dialect;
  Diagnostics &diagnostics;
  std::unordered_set<const ast::If *> inspected;
};

} // namespace

void warnAboutConditions(const ast::Program &program, const Source &source, const Dialect &dialect,
                         Diagnostics &diagnostics) {
  Conditions conditions(source, dialect, diagnostics);
  for (const ast::Function &function : program.functions) {
    ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
      const auto *branch = statement.as<ast::If>();
      if (branch)
        conditions.inspect(*branch);
      // Elsewhere, a program may well show what a comparison gives.
      if (branch || statement.as<ast::Loop>())
        ast::forEachChild(statement, [&](const ast::Expr &condition) {
          ast::forEachExpr(condition, [&](const ast::Expr &expr) { conditions.inspect(expr); });
        });
    });
  }
}

} // namespace duck::logic
