// `duckc explore` writes one HTML page with every stage of a program.
#pragma once

#include "codegen/Codegen.h"
#include "frontend/Frontend.h"

namespace duck::explorer {

/// `unit` has been analysed. If it has errors, the page shows its source and its diagnostics.
std::string makePage(Unit &unit, const codegen::Options &options);

/// Returns whether a file with this start is a page that some release of duckc made.
bool isOurPage(std::string_view start);

} // namespace duck::explorer
