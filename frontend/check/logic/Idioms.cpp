// These warnings find the usual slip in each of the first idioms that a beginner learns: a sum, a
// product, a swap, an average and a percentage.
#include "frontend/check/logic/Logic.h"
#include "frontend/rules/Synonyms.h"

#include <algorithm>

namespace duck::logic {
namespace {

using enum Message;
using ir::Opcode;
using Statements = std::vector<ast::Statement>;

/// Returns whether the statement is `v = v + e` for Add, or `v = v * e` for Multiply.
bool accumulates(const ast::Statement &statement, const ast::Variable *variable, Opcode opcode) {
  const auto *assignment = statement.as<ast::Assignment>();
  const auto *chain = assignment && variableIn(assignment->target) == variable
                          ? assignment->value.as<ast::Chain>()
                          : nullptr;
  return chain && chain->operators[0].opcode == opcode &&
         variableIn(chain->operands[0]) == variable;
}

/// Counts how often the statement, and all inside it, names the variable. A call may use any
/// global, so it counts as naming one.
size_t mentions(const ast::Statement &whole, const ast::Variable *variable) {
  size_t count = 0;
  auto look = [&](const ast::Statement &statement) {
    ast::forEachChild(statement, [&](const ast::Expr &root) {
      ast::forEachExpr(root, [&](const ast::Expr &expr) {
        bool calls =
            expr.as<ast::Call>() && expr.as<ast::Call>()->function && variable->operand.isGlobal();
        count += variableIn(expr) == variable || calls ? 1 : 0;
      });
    });
  };
  look(whole);
  ast::forEachBlock(whole, [&](const ast::Block &block) { ast::forEachStatement(block, look); });
  return count;
}

const ast::Block *bodyOf(const ast::Statement &statement) {
  if (const auto *counted = statement.as<ast::CountedLoop>())
    return &counted->body;
  return statement.as<ast::Loop>() ? &statement.as<ast::Loop>()->body : nullptr;
}

bool isAverage(const std::string &name) {
  return std::ranges::any_of(
      std::array{"prom", "media", "avg", "average", "mean"},
      [&](const char *word) { return lowerCase(name).find(word) != std::string::npos; });
}

class Idioms {
public:
  Idioms(const Source &source, const Dialect &dialect, Diagnostics &diagnostics)
      : source(source), dialect(dialect), diagnostics(diagnostics) {}

  /// `loop` is the statement whose body this is, or null.
  void inspect(const Statements &statements, const ast::Statement *loop) {
    size_t zeros = 0;
    for (size_t at = 0; at < statements.size(); at++) {
      ast::forEachBlock(statements[at], [&](const ast::Block &inner) {
        inspect(inner.statements, &inner == bodyOf(statements[at]) ? &statements[at] : nullptr);
      });
      const auto *assignment = statements[at].as<ast::Assignment>();
      if (!assignment)
        continue;
      inspectSwap(statements, at);
      inspectFormula(*assignment);
      if (variableIn(assignment->target) && numberIn(assignment->value) == 0 && ++zeros <= maxZeros)
        inspectStart(*assignment, std::span(statements).subspan(at + 1), loop);
    }
  }

private:
  /// Each start of a sum or a product costs a walk over what follows it.
  static constexpr size_t maxZeros = 10;

  void inspectStart(const ast::Assignment &start, std::span<const ast::Statement> later,
                    const ast::Statement *loop) {
    const ast::Variable *variable = variableIn(start.target);
    auto next = std::ranges::find_if(
        later, [&](const ast::Statement &each) { return mentions(each, variable) > 0; });
    if (next == later.end())
      return;
    Span span = start.target.span.through(start.value.span);
    // The start names it once, and the sum twice.
    if (loop && accumulates(*next, variable, Opcode::Add) && mentions(*loop, variable) == 3)
      guess(diagnostics, span, SumStartsOver, variable->name.text);
    const ast::Block *body = bodyOf(*next);
    if (body && mentions(*next, variable) == 2 &&
        std::ranges::any_of(body->statements, [&](const ast::Statement &each) {
          return accumulates(each, variable, Opcode::Multiply);
        }))
      guess(diagnostics, span, ProductOfZero, variable->name.text)
          .fixes.push_back(diagnostics.replacing(
              start.value.span, start.value.type == ir::Type::Float ? "1.0" : "1"));
  }

  /// Warns of `a = b; b = a;`, which loses the value of `a`.
  void inspectSwap(const Statements &statements, size_t at) {
    const auto &second = std::get<ast::Assignment>(statements[at].node);
    const auto *first = at > 0 ? statements[at - 1].as<ast::Assignment>() : nullptr;
    // In `i = v[i]; v[i] = i;` the two elements differ.
    if (!first || first->target.type != first->value.type ||
        !areSame(first->target, second.value) || !areSame(first->value, second.target) ||
        areSame(first->target, first->value) || hasSideEffects(first->target) ||
        hasSideEffects(first->value) || (variableIn(first->target) && !variableIn(first->value)))
      return;
    Diagnostic &warning = guess(diagnostics, second.target.span.through(second.value.span),
                                SwapLosesValue, source.utf8(first->target.span));
    if (const auto *saving = at > 1 ? statements[at - 2].as<ast::Assignment>() : nullptr;
        saving && areSame(saving->value, first->target))
      warning.fixes.push_back(
          diagnostics.replacing(second.value.span, source.utf8(saving->target.span)));
  }

  void inspectFormula(const ast::Assignment &assignment) {
    const ast::Expr &value = assignment.value;
    const auto *chain = value.as<ast::Chain>();
    if (!chain)
      return;
    const std::vector<ast::Expr> &terms = chain->operands;
    auto is = [&](size_t index, Opcode opcode) { return chain->operators[index].opcode == opcode; };
    // `a + b + c / 3` may well be meant, unless its result is called an average.
    const auto *last = terms.back().as<ast::Chain>();
    if (isAverage(std::get<ast::Access>(assignment.target.node).name.text) && last &&
        last->operators.size() == 1 && last->operators[0].opcode == Opcode::Divide &&
        numberIn(last->operands[1]) == terms.size() &&
        terms.back().span.begin == last->operands[0].span.begin &&
        std::ranges::count(chain->operators, Opcode::Add, &ast::Operator::opcode) + 1 ==
            std::ssize(terms) &&
        std::all_of(terms.begin(), terms.end() - 1,
                    [](const ast::Expr &each) { return each.as<ast::Access>(); }))
      guess(diagnostics, terms.back().span, DividesLastTerm)
          .fixes.push_back(
              {diagnostics.text(FixReplace, "( ... ) / " + source.utf8(last->operands[1].span)),
               {{terms[0].span.start(), "("}, {last->operands[0].span.after(), ")"}}});
    // In ints, `part / whole * 100` truncates the quotient before it multiplies.
    if (terms.size() == 3 && is(0, Opcode::Divide) && is(1, Opcode::Multiply) &&
        numberIn(terms[2]) == 100 && variableIn(terms[1]) && value.type == ir::Type::Int &&
        !dialect.mixesNumbers) {
      Span rest = {terms[0].span.end, terms[2].span.end};
      std::string hundred = assignment.target.type == ir::Type::Float ? "100.0" : "100";
      guess(diagnostics, value.span, PercentageTruncated)
          .fixes.push_back(
              diagnostics.replacing(rest, " * " + hundred + " / " + source.utf8(terms[1].span)));
    }
  }

  const Source &source;
  const Dialect &dialect;
  Diagnostics &diagnostics;
};

} // namespace

void warnAboutIdioms(const ast::Program &program, const Source &source, const Dialect &dialect,
                     Diagnostics &diagnostics) {
  for (const ast::Function &function : program.functions)
    Idioms(source, dialect, diagnostics).inspect(function.body.statements, nullptr);
}

} // namespace duck::logic
