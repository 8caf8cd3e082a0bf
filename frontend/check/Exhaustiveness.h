// This exhaustiveness check spares a function the warning that it may end without a return:
//
//     if (n < 0) { return -1; }
//     if (n == 0) { return 0; }
//     if (n > 0) { return 1; }
//
// By its jumps alone, this can reach its end. But a comparison with a literal only changes its
// answer at that literal, so trying n = -1, 0 and 1 tries every case, and each of them returns.
// Testers know the idea as boundary-value analysis.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

enum class Coverage : uint8_t {
  /// For some parameter, every value leads to a return, through its comparisons with literals.
  Whole,
  /// The only gap is narrower than a millionth, or is lost among a large number's digits.
  SlightGap,
  Gap,
};

Coverage findCoverage(const ast::Function &function);

} // namespace duck
