// These rules say which types the opcodes take and give. Temporaries get their types from here.
#pragma once

#include "ir/Program.h"

#include <optional>

namespace duck::ir {

struct Conversion {
  Opcode opcode;
  Type from, to;
};

inline constexpr std::array conversions = {
#define OPCODE(name, spelling, family, left, right, result)
#define CONVERSION(name, spelling, from, to) Conversion{Opcode::name, Type::from, Type::to},
#include "ir/Opcodes.def"
};

std::optional<Opcode> findConversion(Type from, Type to);

/// Returns whether a variable can have this type.
constexpr bool isStorable(Type type) {
  return isNumber(type) || type == Type::Char || type == Type::Bool || type == Type::String;
}

/// Returns the type of the variable or element that a Storage operand names. It is Void for a whole
/// array, or for an address that lacks an index.
Type storedType(const Program &program, const Function &function, Operand storage);

/// Returns what a quadruple with a destination computes. The type is Void if its operands do not
/// fit the opcode.
Temporary resultOf(const Program &program, const Function &function, const Quad &quad);

} // namespace duck::ir
