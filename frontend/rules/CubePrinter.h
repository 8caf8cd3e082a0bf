// `--emit=cube` prints a dialect's semantic cube, with a row for each pair of types.
#pragma once

#include "frontend/rules/Dialect.h"

namespace duck {

std::string printCube(const Dialect &dialect, ir::Language language);

} // namespace duck
