// Sees that `if (n < 0)`, `if (n == 0)` and `if (n > 0)` together leave no case out.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

/// Whether, whatever value some one parameter has, its comparisons with literals lead to a return.
bool returnsInEveryCase(const ast::Function &function);

} // namespace duck
