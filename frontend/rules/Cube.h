// A semantic cube gives the type of an operator's result for two operand types; see Cube.cpp.
#pragma once

#include "frontend/rules/EnumSet.h"
#include "ir/Program.h"

#include <optional>
#include <span>

namespace duck {

using ir::Type;

using TypeSet = EnumSet<Type>;

/// A rule says that these operators, on any two of these types, give this result.
struct CubeRule {
  EnumSet<ir::Opcode> operators;
  TypeSet operands;
  Type result;
};

/// The first rule that fits decides.
using Cube = std::span<const CubeRule>;

/// Returns the type of `left opcode right`, or nothing if the cube forbids it.
std::optional<Type> lookUp(Cube cube, ir::Opcode opcode, Type left, Type right);

extern const Cube babyDuckCube, exactDivisionCube, quackCube, introProgCube, meMySelfCube;

} // namespace duck
