// The uses of an undeclared name tell what it was meant to be.
#pragma once

#include "frontend/check/Checker.h"

namespace duck {

/// This records what the current function does with one name.
struct Checker::Uses {
  std::vector<Span> places;
  bool isPrintedAlone = false;
  /// The name starts a statement that is only an expression.
  bool startsStatement = false;
  /// This is the name's first use, if that is an assignment to it.
  const ast::Assignment *firstStore = nullptr;
  std::vector<const ast::Expr *> stored;
  /// These are the types that suit the places where the name is read.
  TypeSet wanted;
  /// These are the dimensions of an array that would suit every use.
  std::vector<int64_t> dimensions;
};

} // namespace duck
