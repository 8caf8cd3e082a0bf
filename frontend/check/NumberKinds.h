// Where storing never converts, an `int` variable can hold a float and a `float` variable an int.
// Most hold one kind only. This finds out which, so that only the rest become mixed numbers.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

/// Sets the `representation` of every numeric variable and function result, in linear time.
void inferNumberKinds(ast::Program &program);

} // namespace duck
