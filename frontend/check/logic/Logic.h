// These warnings are about programs that are legal, but cannot be what their author meant. The
// grammar and the types allow this loop, which never ends:
//
//     i = 0;
//     while (i < 10) do { print(i); };      nothing in the body changes i
//
// No analysis can find every such mistake, so each function here searches the checked tree for a
// few patterns that beginners often write.
//
// Each warning is a guess, so it is only given when nearly certain, and -Werror leaves it a
// warning.
#pragma once

#include "frontend/ast/Walk.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/rules/Dialect.h"

namespace duck::logic {

/// Warns of `a == 5;`, of `a = a;` and of recursion with no way out.
void warnAboutEffects(const ast::Program &program, const Source &source, Diagnostics &diagnostics);
/// Warns of loops that never run, never end, or index past their array.
void warnAboutLoops(const ast::Program &program, Diagnostics &diagnostics);
/// Warns of conditions that are repeated, or whose answer is always the same.
void warnAboutConditions(const ast::Program &program, const Source &source, const Dialect &dialect,
                         Diagnostics &diagnostics);
/// Warns of `==` and `!=` on floats that carry a rounding error.
void warnAboutRounding(const ast::Program &program, Diagnostics &diagnostics);
/// Warns of a sum that starts over, a swap that loses a value, and similar slips.
void warnAboutIdioms(const ast::Program &program, const Source &source, const Dialect &dialect,
                     Diagnostics &diagnostics);

// The warnings share what follows. TreeQueries.cpp defines the queries.

/// Reports a warning that -Werror does not make an error.
template <typename... Text>
Diagnostic &guess(Diagnostics &diagnostics, Span span, Message message, const Text &...arguments) {
  Diagnostic &warning = diagnostics.warning(span, message, arguments...);
  warning.staysWarning = true;
  return warning;
}

/// Returns whether the expression calls one of the program's functions, or a built-in that does
/// more than compute a value.
bool hasSideEffects(const ast::Expr &expr);
/// Returns whether the two are written alike, and so are equal if neither has side effects.
bool areSame(const ast::Expr &one, const ast::Expr &other);
/// Returns the value of a literal with any signs before it. A character counts as its code.
std::optional<long double> numberIn(const ast::Expr &expr);
/// Returns the variable that the expression names, or null if it is anything but a plain variable.
const ast::Variable *variableIn(const ast::Expr &expr);

struct Comparison {
  const ast::Expr *left;
  ir::Opcode opcode;
  const ast::Expr *right;
  Span operatorSpan;

  Comparison mirrored() const;
  bool holds(long double one, long double other) const;
};

std::optional<Comparison> comparisonIn(const ast::Expr &expr);

/// Visits each plain variable or array that the statement itself stores to.
void forEachStored(const ast::Statement &statement,
                   const std::function<void(const ast::Variable *)> &visit);

} // namespace duck::logic
