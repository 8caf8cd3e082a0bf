// The explorer's page gets the program at each stage of the compiler, as JSON data.
#pragma once

#include "codegen/Codegen.h"
#include "frontend/Frontend.h"
#include "frontend/diagnostics/Json.h"

namespace duck::explorer {

/// `unit` has been analysed. A listing is a list of `[text, source line]`, and what has words in it
/// is given as `{en, es}`.
Json describeStages(Unit &unit, codegen::Options options);

} // namespace duck::explorer
