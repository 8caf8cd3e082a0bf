// A cell is what the VM keeps for one variable, temporary or constant.
#pragma once

#include "ir/Program.h"
#include "runtime/runtime.h"

namespace duck::vm {

/// These are the elements of an array. Passing an array shares them, and a store into shared ones
/// copies.
struct Elements {
  void *values;
  size_t bytes;
  size_t owners = 1;
};

/// A cell knows the type of what it holds, so a mixed number is simply an int or a float.
struct Cell {
  /// The type is Void while there is no value. The cell of an array is an Address once it has
  /// elements.
  ir::Type type = ir::Type::Void;
  union {
    /// This holds an int, a code point, 0 or 1, an element's offset, or the index of a string
    /// constant.
    int64_t whole = 0;
    double real;
    Elements *elements;
  };

  static Cell of(ir::Type type, int64_t whole) { return {.type = type, .whole = whole}; }
  static Cell ofInt(int64_t value) { return of(ir::Type::Int, value); }
  static Cell ofBool(bool value) { return of(ir::Type::Bool, value ? 1 : 0); }
  static Cell ofFloat(double value) { return {.type = ir::Type::Float, .real = value}; }

  bool isSet() const { return type != ir::Type::Void; }
  bool isFloat() const { return type == ir::Type::Float; }
  double asFloat() const { return isFloat() ? real : static_cast<double>(whole); }
  bool isTrue() const { return isFloat() ? real != 0 : whole != 0; }
};

} // namespace duck::vm
