#include "tools/lsp/Transport.h"

#include <llvm/ADT/StringRef.h>

#include <istream>
#include <ostream>

namespace duck::lsp {

std::optional<std::string> readMessage(std::istream &input) {
  constexpr llvm::StringRef header = "Content-Length:";
  // Room for the largest source, with every byte escaped.
  constexpr std::streamsize maxLength = 128 << 20;
  std::optional<std::streamsize> length;
  for (std::string line; std::getline(input, line);) {
    llvm::StringRef text = llvm::StringRef(line).trim();
    // After a body that was longer than it said, the next header starts in mid-line.
    if (size_t start = text.rfind_insensitive(header); start != llvm::StringRef::npos) {
      std::streamsize value = 0;
      bool isBad = text.substr(start + header.size()).trim().getAsInteger(10, value);
      length = isBad || value < 0 || value > maxLength ? std::nullopt : std::optional(value);
    } else if (text.empty() && length) {
      std::string body(*length, '\0');
      return input.read(body.data(), *length) ? std::optional(body) : std::nullopt;
    }
  }
  return std::nullopt;
}

void writeMessage(std::ostream &output, const std::string &body) {
  output << "Content-Length: " << body.size() << "\r\n\r\n" << body << std::flush;
}

} // namespace duck::lsp
