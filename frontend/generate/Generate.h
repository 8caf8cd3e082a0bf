// The generator translates the checked tree into quadruples. Generator.h says how.
#pragma once

#include "frontend/generate/Steps.h"
#include "frontend/rules/Dialect.h"

namespace duck {

/// `language` is that of the program's runtime errors. `log` may be null.
ir::Program generateQuadruples(const ast::Program &tree, const Source &source,
                               const Dialect &dialect, ir::Language language, StepLog *log);

} // namespace duck
