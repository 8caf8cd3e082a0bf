// A float cannot hold 0.1, so 0.1 + 0.2 is not 0.3. Whole numbers and halves are exact, though, and
// testing those is sound. So this warns only where arithmetic meets a value that had to be rounded.
#include "frontend/check/logic/Logic.h"

#include <cmath>
#include <unordered_map>

namespace duck::logic {
namespace {

/// This says whether a float's value involves a rounded literal, and whether it involves
/// arithmetic.
struct History {
  bool isRounded = false;
  bool isComputed = false;

  History &operator|=(History other) {
    isRounded |= other.isRounded;
    isComputed |= other.isComputed;
    return *this;
  }
};

class Rounding {
public:
  /// A variable has the history of all that is ever stored in it.
  void noteStore(const ast::Variable *variable, const ast::Expr &value) {
    if (variable->type == ir::Type::Float) {
      History stored = historyOf(value);
      variables[variable] |= stored;
    }
  }

  History historyOf(const ast::Expr &expr) const {
    History history;
    if (expr.type != ir::Type::Float)
      return history;
    if (const auto *literal = expr.as<ast::Literal>()) {
      // A literal with at most 20 binary places was most likely exact as it was written.
      double scaled = std::ldexp(literal->value.asFloat(), 20);
      history.isRounded = scaled != std::floor(scaled);
    } else if (const auto *access = expr.as<ast::Access>()) {
      history = variables.contains(access->variable) ? variables.at(access->variable) : history;
    } else if (!expr.as<ast::Call>()) {
      history.isComputed = expr.as<ast::Chain>() != nullptr;
      ast::forEachChild(expr, [&](const ast::Expr &child) { history |= historyOf(child); });
    }
    return history;
  }

private:
  std::unordered_map<const ast::Variable *, History> variables;
};

} // namespace

void warnAboutRounding(const ast::Program &program, Diagnostics &diagnostics) {
  Rounding rounding;
  auto noteInitialValues = [&](const std::vector<ast::Declaration> &declarations) {
    for (const ast::Declaration &declaration : declarations)
      for (const ast::Variable &variable : declaration.variables)
        if (declaration.value)
          rounding.noteStore(&variable, *declaration.value);
  };
  noteInitialValues(program.globals);
  for (const ast::Function &function : program.functions) {
    noteInitialValues(function.locals);
    ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
      if (const auto *assignment = statement.as<ast::Assignment>())
        rounding.noteStore(std::get<ast::Access>(assignment->target.node).variable,
                           assignment->value);
    });
  }

  auto inspect = [&](const ast::Expr &expr) {
    std::optional<Comparison> test = comparisonIn(expr);
    if (!test || (test->opcode != ir::Opcode::Equal && test->opcode != ir::Opcode::NotEqual))
      return;
    History both = rounding.historyOf(*test->left);
    both |= rounding.historyOf(*test->right);
    if (both.isRounded && both.isComputed)
      guess(diagnostics, expr.span, Message::FloatEquality, ir::info(test->opcode).spelling);
  };
  for (const ast::Function &function : program.functions) {
    ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
      const auto *branch = statement.as<ast::If>();
      // An `if` that tests for zero guards a division, for which only an exact zero matters.
      std::optional<Comparison> test = branch ? comparisonIn(branch->condition) : std::nullopt;
      if ((branch && (!test || numberIn(*test->right) != 0)) || statement.as<ast::Loop>())
        ast::forEachChild(
            statement, [&](const ast::Expr &condition) { ast::forEachExpr(condition, inspect); });
    });
  }
}

} // namespace duck::logic
