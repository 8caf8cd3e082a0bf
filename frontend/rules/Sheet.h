// The course's sheets of syntax diagrams, one row each. A student's compiler is built to one of
// them, and need not take anything that it does not draw.
#pragma once

#include "frontend/rules/EnumSet.h"

#include <span>
#include <string_view>

namespace duck {

enum class LoopShape : uint8_t {
  WhileDo,   // while (e) do { };
  While,     // while (e) { };
  BodyFirst, // while { } do (e);
  DoWhile,   // do { } while (e);
  For,
};

/// What some sheets draw and others do not.
enum class Feature : uint8_t {
  MainAndEnd,
  /// Typed functions, `return`, and calls as values.
  Results,
  Strings,
};

struct Sheet {
  std::string_view name;
  std::string_view dialect;
  /// The pair round a function's variables and body. Empty on a sheet with no functions.
  std::string_view functionBrackets;
  EnumSet<LoopShape> loops;
  /// Between spaces.
  std::string_view comparisons;
  EnumSet<Feature> features;
};

std::span<const Sheet> sheets();

} // namespace duck
