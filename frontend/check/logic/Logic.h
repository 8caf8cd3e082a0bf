// Warnings about programs that are legal, and cannot be what their author meant.
//
// Each is a guess, so it must be nearly certain before it speaks, and -Werror leaves it a warning.
#pragma once

#include "frontend/ast/Walk.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/rules/Dialect.h"

namespace duck::logic {

/// `a == 5;`, `a = a;` and recursion with no way out.
void warnAboutEffects(const ast::Program &program, const Source &source, Diagnostics &diagnostics);
/// Loops that never run, never end, or leave their array.
void warnAboutLoops(const ast::Program &program, Diagnostics &diagnostics);
/// Conditions that are repeated, or whose answer is always the same.
void warnAboutConditions(const ast::Program &program, const Source &source, const Dialect &dialect,
                         Diagnostics &diagnostics);
/// `==` and `!=` on floats that carry a rounding error.
void warnAboutRounding(const ast::Program &program, Diagnostics &diagnostics);
/// A sum that starts over, a swap that loses a value, and their like.
void warnAboutIdioms(const ast::Program &program, const Source &source, const Dialect &dialect,
                     Diagnostics &diagnostics);

// TreeQueries.cpp: what those ask of the tree.

template <typename... Text>
Diagnostic &guess(Diagnostics &diagnostics, Span span, Message message, const Text &...arguments) {
  Diagnostic &warning = diagnostics.warning(span, message, arguments...);
  warning.staysWarning = true;
  return warning;
}

/// Whether it calls a function of the program, or a built-in that does more than compute.
bool hasSideEffects(const ast::Expr &expr);
/// Whether the two are written alike, and so have one value if neither acts.
bool areSame(const ast::Expr &one, const ast::Expr &other);
/// A literal with any signs before it. A character counts as its code.
std::optional<long double> numberIn(const ast::Expr &expr);
/// Null for anything but a plain variable.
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
