// On a stream, the protocol frames a message as headers, an empty line, and a body of the stated
// length.
#pragma once

#include "tools/lsp/Server.h"

namespace duck::lsp {

/// Serves until `exit` or the end of the input, and returns the exit status.
int serveStandardStreams(Server &server);

} // namespace duck::lsp
