// The protocol's framing: headers, an empty line, and a body of the stated length.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>

namespace duck::lsp {

/// The next body, or nothing at the end of the input. Skips whatever is not a header.
std::optional<std::string> readMessage(std::istream &input);

void writeMessage(std::ostream &output, const std::string &body);

} // namespace duck::lsp
