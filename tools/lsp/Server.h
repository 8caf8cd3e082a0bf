// `duckc lsp`: a server for version 3.17 of the Language Server Protocol.
#pragma once

#include "frontend/Frontend.h"

#include <iosfwd>

namespace duck::lsp {

/// Serves until `exit` or the end of the input, and returns the exit status.
int serve(std::istream &input, std::ostream &output, const FrontendOptions &options);

} // namespace duck::lsp
