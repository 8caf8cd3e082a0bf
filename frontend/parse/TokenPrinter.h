// `--emit=tokens`.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck {

/// The position, kind and text of each token.
std::string printTokens(const Source &source, const Dialect &dialect);

} // namespace duck
