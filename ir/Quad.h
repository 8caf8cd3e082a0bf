// A quadruple is an opcode and three fields. `(+, a, 1, t0)` adds its left and right fields, and
// puts the sum in its result. docs/quadruples.md describes each opcode.
#pragma once

#include "runtime/core/site.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace duck::ir {

enum class Opcode : uint8_t {
#define OPCODE(name, spelling, family, left, right, result) name,
#include "ir/Opcodes.def"
};

/// A family groups the opcodes that most code can treat alike.
enum class Family : uint8_t {
  Arithmetic,
  Comparison,
  Logic,
  Move,
  Conversion,
  Element,
  Jump,
  Call,
  /// These opcodes leave the function.
  Exit,
  /// These opcodes read input or write output.
  Stream,
};

/// A role says what an opcode does with one of its fields.
enum class Role : uint8_t {
  Nothing,
  /// The field is a constant, temporary or plain variable, which is read and must have a value.
  Value,
  OptionalValue,
  /// The field is a value or a whole array.
  Argument,
  /// The field is a variable, an array or an address, which may be unset.
  Storage,
  /// The field is a temporary or plain variable, which is written.
  Destination,
  OptionalDestination,
  /// The field is a variable or an array, which is written.
  Variable,
  Target,
  Callee,
  /// The field is the place of an argument, counted from 1.
  Ordinal,
};

struct OpcodeInfo {
  std::string_view spelling;
  Family family;
  std::array<Role, 3> roles;
};

inline constexpr std::array opcodeTable = {
#define OPCODE(name, spelling, family, left, right, result)                                        \
  OpcodeInfo{spelling, Family::family, {Role::left, Role::right, Role::result}},
#include "ir/Opcodes.def"
};

constexpr const OpcodeInfo &info(Opcode opcode) { return opcodeTable[static_cast<size_t>(opcode)]; }

constexpr bool isArithmetic(Opcode opcode) { return info(opcode).family == Family::Arithmetic; }
constexpr bool isComparison(Opcode opcode) { return info(opcode).family == Family::Comparison; }
constexpr bool isLogic(Opcode opcode) { return info(opcode).family == Family::Logic; }
constexpr bool isJump(Opcode opcode) { return info(opcode).family == Family::Jump; }
constexpr bool leavesFunction(Opcode opcode) { return info(opcode).family == Family::Exit; }

constexpr bool isRead(Role role) {
  return role == Role::Value || role == Role::OptionalValue || role == Role::Argument;
}
constexpr bool isWritten(Role role) {
  return role == Role::Destination || role == Role::OptionalDestination || role == Role::Variable;
}

struct Operand {
  enum class Kind : uint8_t {
    None,
    Global,
    Local,
    Temporary,
    Constant,
    Function,
    Builtin,
    /// A number is a jump's target, or the place of an argument.
    Number,
  };
  Kind kind = Kind::None;
  uint32_t index = 0;

  bool isNone() const { return kind == Kind::None; }
  bool isGlobal() const { return kind == Kind::Global; }
  bool isVariable() const { return kind == Kind::Global || kind == Kind::Local; }
  bool isTemporary() const { return kind == Kind::Temporary; }
  bool isConstant() const { return kind == Kind::Constant; }
  auto operator<=>(const Operand &) const = default;
};

/// Lines and columns count from 1, in code points. Line 0 is no position.
struct Position {
  uint32_t line = 0;
  uint32_t column = 0;
  uint32_t length = 0;

  DuckSite site() const { return duck_site(line, column, length); }
};

struct Quad {
  Opcode opcode;
  Operand left, right, result;
  Position position;

  std::array<Operand, 3> fields() const { return {left, right, result}; }
  Role role(size_t field) const { return info(opcode).roles[field]; }
  /// Returns the temporary or variable that this writes, if any. A STORE writes through an address.
  Operand written() const { return isWritten(role(2)) ? result : Operand{}; }
  /// Returns whether this calls a function of the program, and not a built-in.
  bool callsFunction() const {
    return opcode == Opcode::Gosub && left.kind == Operand::Kind::Function;
  }
};

} // namespace duck::ir
