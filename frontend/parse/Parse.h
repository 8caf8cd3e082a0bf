// Source text to a syntax tree.
#pragma once

#include "frontend/parse/Recovery.h"
#include "frontend/rules/Dialect.h"

namespace duck {

const Grammar &grammarOf(const Dialect &dialect);

/// After syntax errors the tree is that of the repaired file, and `damage` says where they were.
std::optional<ast::Program> parse(const Source &source, const Dialect &dialect,
                                  Diagnostics &diagnostics, Damage &damage);

/// `--emit=tokens`: the position, kind and text of each.
std::string printTokens(const Source &source, const Dialect &dialect);

} // namespace duck
