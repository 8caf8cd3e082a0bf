#include "ir/text/Table.h"

#include <algorithm>

namespace duck::ir {
namespace {

size_t lengthInCharacters(const std::string &text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

std::string Phrase::in(Language language, const Row &arguments) const {
  std::string_view pattern = language == Language::Spanish ? spanish : english;
  std::string text;
  for (size_t at = 0; at < pattern.size(); at++) {
    if (pattern[at] == '{') {
      text += arguments.at(pattern[at + 1] - '0');
      at += 2;
    } else {
      text += pattern[at];
    }
  }
  return text;
}

Row Phrase::cells(Language language) const {
  Row row(1);
  for (char each : in(language))
    each == '|' ? row.push_back("") : row.back().push_back(each);
  return row;
}

std::string layOut(const std::string &title, const std::vector<Row> &rows) {
  if (rows.size() == 1)
    return "";
  // One very long cell must not pad every other row.
  constexpr size_t widest = 40;
  std::vector<size_t> widths(rows[0].size());
  for (const Row &row : rows)
    for (size_t column = 0; column < row.size(); column++)
      widths[column] = std::clamp(lengthInCharacters(row[column]), widths[column], widest);
  std::string text = title + "\n";
  for (const Row &row : rows) {
    for (size_t column = 0; column < row.size(); column++) {
      text += "  " + row[column];
      if (size_t length = lengthInCharacters(row[column]);
          column + 1 < row.size() && length < widths[column])
        text.append(widths[column] - length, ' ');
    }
    text += "\n";
  }
  return text + "\n";
}

} // namespace duck::ir
