// This file lays text out in columns, for the listings that show the course's tables.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

using Row = std::vector<std::string>;

/// A phrase is one text in both languages.
struct Phrase {
  std::string_view english, spanish;

  /// Returns the text in that language, with `{0}`, `{1}` and so on replaced.
  std::string in(Language language, const Row &arguments = {}) const;
  /// Splits a heading, whose columns are separated by `|`.
  Row cells(Language language) const;
};

/// The first row is the heading. A table with no other row is left out.
std::string layOut(const std::string &title, const std::vector<Row> &rows);

} // namespace duck::ir
