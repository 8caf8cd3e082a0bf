// This file renders diagnostics for a terminal, with the source line and a mark under the place.
#include "runtime/text/text.h"
#include "frontend/diagnostics/Diagnostics.h"

#include <algorithm>

namespace duck {
namespace {

constexpr std::string_view bold = "\033[1m";
constexpr std::string_view red = "\033[1;31m";
constexpr std::string_view green = "\033[1;32m";
constexpr std::string_view yellow = "\033[1;33m";
constexpr std::string_view cyan = "\033[1;36m";

class TextRenderer {
public:
  TextRenderer(const Diagnostics &diagnostics, const Source &source, bool inColor)
      : diagnostics(diagnostics), source(source), inColor(inColor) {}

  std::string render() {
    for (const Diagnostic &diagnostic : diagnostics.sorted())
      put(diagnostic);
    return out;
  }

private:
  std::string painted(std::string_view color, const std::string &text) const {
    return inColor ? std::string(color) + text + "\033[0m" : text;
  }

  void put(const Diagnostic &diagnostic) {
    bool isError = diagnostic.severity == Severity::Error;
    std::string_view color = isError ? red : yellow;
    putHeading(diagnostic.span, isError ? Message::Error : Message::Warning, color);
    out +=
        painted(bold, printable(diagnostic.message)) + " [" + std::string(diagnostic.code) + "]\n";
    if (diagnostic.showsSource)
      putSpan(diagnostic.span, color);
    for (const Fix &fix : diagnostic.fixes)
      putFix(fix);
    for (const Note &note : diagnostic.notes) {
      if (!note.span) {
        putHelp(note.text);
        continue;
      }
      putHeading(*note.span, Message::Note, cyan);
      out += printable(note.text) + "\n";
      putSpan(*note.span, cyan);
    }
  }

  void putHeading(Span span, Message label, std::string_view color) {
    ir::Position at = source.position(span);
    out += painted(bold, printable(source.name()) + ":" + std::to_string(at.line) + ":" +
                             std::to_string(at.column) + ":");
    out += " " + painted(color, diagnostics.text(label) + ":") + " ";
  }

  void putHelp(const std::string &text) {
    out += "      = " + painted(green, diagnostics.text(Message::Help) + ":") + " " +
           printable(text) + "\n";
  }

  void putSpan(Span span, std::string_view color) {
    ir::Position at = source.position(span);
    putExcerpt(source.utf8(source.line(at.line)), at, '^', color);
  }

  /// Shows the mended line, if the fix adds text to one line only.
  void putFix(const Fix &fix) {
    putHelp(fix.title);
    const Replacement &first = fix.replacements.front();
    ir::Position at = source.position(first.span);
    Span line = source.line(at.line);
    if (fix.replacements.size() > 1 || first.text.empty() || first.span.end > line.end)
      return;
    at.length = std::ranges::count_if(first.text, [](char byte) { return (byte & 0xC0) != 0x80; });
    putExcerpt(source.utf8({line.begin, first.span.begin}) + first.text +
                   source.utf8({first.span.end, line.end}),
               at, first.span.begin == first.span.end ? '+' : '~', green);
  }

  void putExcerpt(const std::string &line, ir::Position at, char mark, std::string_view color) {
    DuckExcerpt excerpt = duck_excerpt(line.data(), line.size(), at.column, at.length);
    std::string number = std::to_string(at.line);
    size_t gutter = std::max<size_t>(number.size(), 5);
    out += std::string(gutter - number.size(), ' ') + number + " | " + excerpt.text + "\n";
    out += std::string(gutter, ' ') + " | " + std::string(excerpt.indent, ' ') +
           painted(color, std::string(excerpt.width, mark)) + "\n";
  }

  const Diagnostics &diagnostics;
  const Source &source;
  bool inColor;
  std::string out;
};

} // namespace

std::string printable(std::string_view text) {
  std::u32string safe;
  for (const char *next = text.data(), *end = next + text.size(); next < end;)
    safe.push_back(duck_take_printable(&next, end));
  return toUtf8(safe);
}

std::string renderText(const Diagnostics &diagnostics, const Source &source, bool inColor) {
  return TextRenderer(diagnostics, source, inColor).render();
}

} // namespace duck
