// Semantic cubes: the type that an operator gives for two operand types.
#pragma once

#include "ir/Program.h"

#include <initializer_list>
#include <optional>
#include <span>

namespace duck {

using ir::Type;

template <typename Enum> class EnumSet {
public:
  constexpr EnumSet(std::initializer_list<Enum> members) {
    for (Enum member : members)
      bits |= uint64_t{1} << static_cast<int>(member);
  }
  constexpr bool contains(Enum member) const { return (bits >> static_cast<int>(member) & 1) != 0; }

private:
  uint64_t bits = 0;
};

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

extern const Cube babyDuckCube, quackCube, introProgCube, meMySelfCube;

} // namespace duck
