// Each of the course's sheets of syntax diagrams has one row. A student's compiler is built to one
// sheet, and need not take anything that it does not draw.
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

/// A feature is something that some sheets draw and others do not.
enum class Feature : uint8_t {
  MainAndEnd,
  /// The sheet has typed functions, `return`, and calls as values.
  Results,
  Strings,
};

struct Sheet {
  std::string_view name;
  std::string_view dialect;
  /// This pair encloses a function's variables and body. A sheet with no functions has none.
  std::string_view functionBrackets;
  EnumSet<LoopShape> loops;
  /// The comparison operators are separated by spaces.
  std::string_view comparisons;
  EnumSet<Feature> features;
};

std::span<const Sheet> sheets();

} // namespace duck
