// A Source is a file after decoding: its text is code points, and its lines end in LF.
#pragma once

#include "ir/Quad.h"

#include <string>
#include <vector>

namespace duck {

/// A span is a stretch of a source. Its offsets count code points, and `end` is not included.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  Span through(Span last) const { return {begin, last.end}; }
  Span start() const { return {begin, begin}; }
  Span after() const { return {end, end}; }
  bool touches(Span other) const { return begin <= other.end && other.begin <= end; }
  bool operator==(const Span &) const = default;
};

std::string toUtf8(std::u32string_view text);

class Source {
public:
  Source() = default;
  Source(std::string name, std::u32string text);

  const std::string &name() const { return fileName; }
  std::u32string_view text() const { return characters; }
  std::u32string_view text(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }
  std::string utf8(Span span) const { return toUtf8(text(span)); }

  ir::Position position(Span span) const;
  Span span(ir::Position position) const;
  uint32_t lineOf(uint32_t offset) const;
  uint32_t lineCount() const { return lineStarts.size(); }
  /// Returns the span of a line, without its line break. Lines count from 1.
  Span line(uint32_t number) const;

private:
  std::string fileName;
  std::u32string characters;
  std::vector<uint32_t> lineStarts = {0};
};

} // namespace duck
