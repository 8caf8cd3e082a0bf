// These functions say what the opcodes do to values. They are the reference that compiled code is
// tested against.
#pragma once

#include "ir/vm/Code.h"

namespace duck::vm {

template <ir::Opcode opcode> Cell calculate(const Instruction &at, Cell left, Cell right) {
  using enum ir::Opcode;
  if (left.isFloat() || right.isFloat()) {
    double x = left.asFloat();
    double y = right.asFloat();
    if (opcode == Divide && y == 0)
      duck_fail_division(at.site());
    return Cell::ofFloat(opcode == Add        ? x + y
                         : opcode == Subtract ? x - y
                         : opcode == Multiply ? x * y
                                              : x / y);
  }
  int64_t x = left.whole;
  int64_t y = right.whole;
  int64_t result = 0;
  if (opcode == Divide && y == 0)
    duck_fail_division(at.site());
  bool overflows = opcode == Add        ? __builtin_add_overflow(x, y, &result)
                   : opcode == Subtract ? __builtin_sub_overflow(x, y, &result)
                   : opcode == Multiply ? __builtin_mul_overflow(x, y, &result)
                                        : x == INT64_MIN && y == -1;
  if (overflows)
    duck_fail_overflow(at.site(), x, ir::info(opcode).spelling[0], y);
  return Cell::ofInt(opcode == Divide ? x / y : result);
}

template <typename Relation> Cell compare(Cell left, Cell right) {
  return Cell::ofBool(left.isFloat() || right.isFloat()
                          ? Relation()(left.asFloat(), right.asFloat())
                          : Relation()(left.whole, right.whole));
}

Cell truncate(const Instruction &at, Cell value);
Cell toCharacter(const Instruction &at, Cell value);

void print(const ir::Program &program, Cell value);
Cell readInput(const Instruction &at, ir::Type type);

/// An unset element gives an unset cell.
Cell loadElement(DuckArray array, int64_t offset);
void storeElement(DuckArray array, int64_t offset, Cell value);

/// `shapes` has an entry for each argument, which is null unless it is an array.
Cell callBuiltin(uint32_t index, DuckSite site, const Cell *arguments,
                 const DuckShape *const *shapes);

} // namespace duck::vm
