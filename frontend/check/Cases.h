// Sees that `if (n < 0)`, `if (n == 0)` and `if (n > 0)` together leave no case out.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

enum class Coverage : uint8_t {
  /// Whatever value some one parameter has, its comparisons with literals lead to a return.
  Whole,
  /// All but for a gap that is narrower than a millionth, or lost among a large number's digits.
  SlightGap,
  Gap,
};

Coverage findCoverage(const ast::Function &function);

} // namespace duck
