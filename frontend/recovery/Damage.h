// Repairs leave parts of a program doubtful, and the checker reports nothing about those parts.
#pragma once

#include "frontend/source/Source.h"

#include <unordered_set>

namespace duck {

struct Damage {
  /// Each span covers the statements that one repair has changed.
  std::vector<Span> spans;
  /// These names occur in those statements, so they may have lost their declarations.
  std::unordered_set<std::string> names;
};

} // namespace duck
