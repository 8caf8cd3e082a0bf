#include "tools/lsp/Transport.h"

#include "frontend/rules/Synonyms.h"
#include "frontend/source/Strings.h"

#include <charconv>
#include <iostream>

namespace duck::lsp {
namespace {

std::optional<std::streamsize> readLength(std::string_view digits) {
  // The limit leaves room for the largest source, with every byte escaped.
  constexpr std::streamsize maxLength = 128 << 20;
  std::streamsize length = 0;
  auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), length);
  bool isNumber = error == std::errc() && end == digits.data() + digits.size();
  return isNumber && length >= 0 && length <= maxLength ? std::optional(length) : std::nullopt;
}

/// Returns the next message's body, or nothing at the end of the input. Lines that are not headers
/// are skipped.
std::optional<std::string> readMessage(std::istream &input) {
  constexpr std::string_view header = "content-length:";
  std::optional<std::streamsize> length;
  for (std::string line; std::getline(input, line);) {
    std::string text = lowerCase(trimmed(line));
    // After a body that was longer than it said, the next header starts in mid-line.
    if (size_t start = text.rfind(header); start != std::string::npos) {
      length = readLength(trimmed(text.substr(start + header.size())));
    } else if (text.empty() && length) {
      std::string body(*length, '\0');
      return input.read(body.data(), *length) ? std::optional(body) : std::nullopt;
    }
  }
  return std::nullopt;
}

} // namespace

int serveStandardStreams(Server &server) {
  while (!server.hasExited()) {
    std::optional<std::string> body = readMessage(std::cin);
    if (!body)
      break;
    if (std::optional<std::string> reply = server.receive(std::move(*body)))
      std::cout << "Content-Length: " << reply->size() << "\r\n\r\n" << *reply << std::flush;
  }
  return server.exitStatus();
}

} // namespace duck::lsp
