// Where storing never converts, an `int` variable can hold a float and a `float` variable an int.
// Most hold one kind only. This finds out which, so that only the rest become mixed numbers, which
// carry their kind at run time. In QuackScript, with all three declared `int`:
//
//     i = 1;                   i is only given an int
//     n = i + 1;               so is n, since both operands are ints
//     x = n;  x = x / 2;       x is given an int and a float, so it is mixed
//
// This is flow-insensitive type inference: the order of the statements plays no part. Each one adds
// edges to a graph of where values flow, and the kinds then spread along the edges.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

/// Sets the `representation` of every numeric variable and function result, in linear time.
void inferNumberKinds(ast::Program &program);

} // namespace duck
