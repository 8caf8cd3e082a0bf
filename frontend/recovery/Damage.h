// What syntax errors have made doubtful. The checker keeps quiet about it.
#pragma once

#include "frontend/source/Source.h"

#include <unordered_set>

namespace duck {

struct Damage {
  /// The statements that a repair has changed.
  std::vector<Span> spans;
  /// A name here may have lost its declaration.
  std::unordered_set<std::string> names;
};

} // namespace duck
