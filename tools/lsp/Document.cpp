#include "tools/lsp/Document.h"

#include "frontend/source/Decode.h"

#include <algorithm>
#include <charconv>

namespace duck::lsp {
namespace {

bool isAccent(char32_t character) { return character >= 0x300 && character <= 0x36F; }

/// Returns the editor's column for each character of the source. The two count differently, since
/// the source lacks a byte order mark, and has one character for a letter and its accent.
std::vector<uint32_t> findColumns(std::string_view text, bool joinsAccents) {
  std::u32string typed = decode(text);
  std::vector<uint32_t> columns;
  uint32_t column = text.starts_with("\xEF\xBB\xBF") ? 1 : 0;
  for (size_t begin = 0, end = 0; begin < typed.size(); begin = end) {
    end =
        std::find_if_not(typed.begin() + static_cast<ptrdiff_t>(begin) + 1, typed.end(), isAccent) -
        typed.begin();
    std::u32string cluster = typed.substr(begin, end - begin);
    if (joinsAccents && cluster.size() > 1)
      composeAccents(cluster);
    for (size_t at = begin; at < end; at++) {
      if (at - begin < cluster.size())
        columns.push_back(column);
      column = typed[at] == '\n' ? 0 : column + (typed[at] > 0xFFFF ? 2 : 1);
    }
  }
  columns.push_back(column);
  return columns;
}

/// The front end goes by a file's extension. A name that says nothing gets that of its language.
std::string fileNameFor(std::string_view uri, const std::string &languageId) {
  std::string path = pathOf(uri);
  if (dialectByExtension(path) || extensionOf(path) == ".quad")
    return path;
  if (const Dialect *dialect = findDialect(languageId))
    return path + "/file" + std::string(dialect->extensions.front());
  return languageId == "quad" ? path + "/file.quad" : path;
}

} // namespace

std::string pathOf(std::string_view uri) {
  std::string_view escaped = uri.substr(0, uri.find_first_of("?#"));
  escaped = escaped.substr(escaped.find(':') + 1);
  for (std::string_view thisMachine : {"///", "//localhost/"})
    if (escaped.starts_with(thisMachine))
      escaped.remove_prefix(thisMachine.size() - 1);
  std::string path;
  for (size_t at = 0; at < escaped.size(); at++) {
    uint8_t byte = 0;
    bool isEscape = escaped[at] == '%' && at + 2 < escaped.size() &&
                    std::from_chars(&escaped[at + 1], &escaped[at + 2] + 1, byte, 16).ptr ==
                        &escaped[at + 2] + 1;
    path += isEscape ? static_cast<char>(byte) : escaped[at];
    at += isEscape ? 2 : 0;
  }
  // On Windows, `file:///c:/a.bd` names `c:/a.bd`.
  return path.size() > 2 && path[0] == '/' && path[2] == ':' ? path.substr(1) : path;
}

Document::Document(std::string uri, std::string_view text, const Settings &settings)
    : uri(std::move(uri)), settings(settings),
      unit(fileNameFor(this->uri, settings.languageId), text, settings.frontend),
      columns(findColumns(text, unit.dialect.has_value())) {
  unit.analyse();
  if (unit.tree)
    occurrences = findOccurrences(*unit.tree);
  columns.resize(unit.source.text().size() + 1, columns.back());
}

EditorPosition Document::positionOf(uint32_t offset) const {
  return {unit.source.lineOf(offset) - 1, columns[std::min<size_t>(offset, columns.size() - 1)]};
}

uint32_t Document::offsetOf(EditorPosition position) const {
  if (position.line >= unit.source.lineCount())
    return unit.source.text().size();
  Span line = unit.source.line(std::max<int64_t>(position.line, 0) + 1);
  return std::lower_bound(&columns[line.begin], &columns[line.end], position.character) -
         columns.data();
}

const Occurrence *Document::occurrenceAt(EditorPosition position) const {
  uint32_t offset = offsetOf(position);
  auto found = std::ranges::find_if(
      occurrences, [&](const Occurrence &each) { return each.span.touches({offset, offset}); });
  return found == occurrences.end() ? nullptr : &*found;
}

} // namespace duck::lsp
