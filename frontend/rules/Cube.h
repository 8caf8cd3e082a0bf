// Semantic cubes: the type that an operator gives for two operand types.
#pragma once

#include "frontend/rules/EnumSet.h"
#include "ir/Program.h"

#include <optional>
#include <span>

namespace duck {

using ir::Type;

using TypeSet = EnumSet<Type>;

/// These operators, on any two of these types, give this result.
struct CubeRule {
  EnumSet<ir::Opcode> operators;
  TypeSet operands;
  Type result;
};

/// The first rule that fits decides.
using Cube = std::span<const CubeRule>;

std::optional<Type> lookUp(Cube cube, ir::Opcode opcode, Type left, Type right);

extern const Cube babyDuckCube, exactDivisionCube, quackCube, introProgCube, meMySelfCube;

} // namespace duck
