// Reports every syntax error of a file, and edits its tokens until they fit the grammar.
#pragma once

#include "frontend/parse/Grammar.h"
#include "frontend/rules/Dialect.h"

#include <unordered_set>

namespace duck {

/// What syntax errors have made doubtful. The checker keeps quiet about it.
struct Damage {
  std::vector<Span> spans;
  /// A name here may have lost its declaration.
  std::unordered_set<std::string> names;
};

/// Empty if the file is beyond repair.
std::optional<std::vector<Token>> lexAndRepair(const Dialect &dialect, const Source &source,
                                               Diagnostics &diagnostics, Damage &damage);

} // namespace duck
