#include "frontend/source/Source.h"

#include "runtime/text/text.h"

#include <algorithm>

namespace duck {

std::string toUtf8(std::u32string_view text) {
  std::string bytes;
  bytes.reserve(text.size());
  std::array<char, DUCK_UTF8_MAX> encoded{};
  for (char32_t character : text) {
    if (character < 0x80)
      bytes += static_cast<char>(character);
    else
      bytes.append(encoded.data(), duck_utf8_encode(character, encoded.data()));
  }
  return bytes;
}

Source::Source(std::string name, std::u32string text)
    : fileName(std::move(name)), characters(std::move(text)) {
  for (uint32_t offset = 0; offset < characters.size(); offset++)
    if (characters[offset] == U'\n')
      lineStarts.push_back(offset + 1);
}

uint32_t Source::lineOf(uint32_t offset) const {
  return std::ranges::upper_bound(lineStarts, offset) - lineStarts.begin();
}

Span Source::line(uint32_t number) const {
  uint32_t end = number < lineCount() ? lineStarts[number] - 1 : characters.size();
  return {lineStarts[number - 1], end};
}

ir::Position Source::position(Span span) const {
  uint32_t number = lineOf(span.begin);
  Span whole = line(number);
  return {number, span.begin - whole.begin + 1, std::min(span.end, whole.end) - span.begin};
}

Span Source::span(ir::Position position) const {
  Span whole = line(std::clamp(position.line, 1U, lineCount()));
  uint32_t begin = std::min(whole.begin + position.column - 1, whole.end);
  return {begin, std::min(begin + position.length, whole.end)};
}

} // namespace duck
