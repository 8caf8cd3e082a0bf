// The built-ins are the rows of runtime/builtins.def, with the types that their C prototypes give
// them.
#pragma once

#include "ir/Program.h"

#include <optional>
#include <span>

namespace duck::ir {

enum class Library : uint8_t { None, Statistics, Turtle };

/// A kind is what the compiler may know of a built-in, without knowing its name.
enum class BuiltinKind : uint8_t {
  /// The built-in gives a result or an error, and does nothing else.
  Computes,
  /// A remainder and a rounding down only compute too, but the compiler knows what they compute.
  Remainder,
  RoundsDown,
  /// The built-in reads input, draws at random or makes a picture.
  HasSideEffects,
};

/// A colour is an int in quadruples; an array has one dimension and elements of any type.
enum class ParameterKind : uint8_t { Int, Float, Color, Array };

inline constexpr size_t maxBuiltinParameters = 3;

struct Builtin {
  Library library;
  BuiltinKind kind;
  std::string_view name;
  /// The names of the parameters are separated by commas.
  std::string_view parameterNames;
  std::string_view symbol;
  /// The help has one text for each Language.
  std::array<std::string_view, 2> help;
  Type result;
  std::span<const ParameterKind> parameters;

  /// A variant such as `modulo.int` is chosen by the compiler, and has no name in the source.
  bool isVariant() const { return name.find('.') != std::string_view::npos; }
  /// The remainder of ints is the one built-in that the analyses and the code generator see
  /// through.
  bool isIntModulo() const {
    return kind == BuiltinKind::Remainder && parameters[0] == ParameterKind::Int;
  }
};

std::span<const Builtin> builtins();
std::optional<uint32_t> findBuiltin(std::string_view name);
/// Returns the names of the library's built-ins that a program can write.
std::vector<std::string> namesIn(Library library);

inline Type typeOf(ParameterKind kind) {
  return kind == ParameterKind::Float ? Type::Float : Type::Int;
}

} // namespace duck::ir
