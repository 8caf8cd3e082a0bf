// A program's tokens, for `--emit=tokens` and the explorer.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck {

struct NamedToken {
  Span span;
  /// `keyword`, `symbol`, or the grammar's name for it: `id`, `int`, `string`.
  std::string kind;
};

std::vector<NamedToken> listTokens(const Source &source, const Dialect &dialect);

/// One on each line.
std::string printTokens(const Source &source, const Dialect &dialect);

} // namespace duck
