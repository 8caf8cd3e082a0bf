// These functions describe an array variable in the runtime's terms (runtime/core/array.h).
#pragma once

#include "ir/Program.h"
#include "runtime/runtime.h"

#include <algorithm>

namespace duck::ir {

inline DuckElement elementFor(Type type) {
  switch (type) {
  case Type::Float: return DUCK_FLOAT;
  case Type::Char: return DUCK_CHAR;
  case Type::Bool: return DUCK_BOOL;
  default: return DUCK_INT;
  }
}

/// The shape points to the variable's name.
inline DuckShape shapeFor(const Variable &variable) {
  DuckShape shape = {variable.name.c_str(), elementFor(variable.type), variable.length(), 1, {}};
  std::ranges::copy(variable.dimensions, shape.dimensions);
  return shape;
}

} // namespace duck::ir
