// These functions list a program's tokens, for `--emit=tokens` and the explorer.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck {

struct NamedToken {
  Span span;
  /// The kind is `keyword`, `symbol`, or the grammar's name for the token, such as `id` or `int`.
  std::string kind;
};

std::vector<NamedToken> listTokens(const Source &source, const Dialect &dialect);

/// Returns a line for each token, with its position, its kind and its text.
std::string printTokens(const Source &source, const Dialect &dialect);

} // namespace duck
