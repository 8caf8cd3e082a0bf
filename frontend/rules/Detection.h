// Tells which dialect a file is written in, from its name and its first words.
#pragma once

#include "frontend/rules/Dialect.h"

namespace duck {

/// Lower case, with its dot.
std::string extensionOf(std::string_view fileName);

/// How a text starts, outside the comments of any of the languages: `program NAME ;`.
struct Heading {
  std::string word;
  /// The `;` or `{` after the name, or 0.
  char mark = 0;
};

Heading headingOf(std::u32string_view text);

const Dialect *dialectByFirstWord(const std::string &word);
const Dialect *dialectByExtension(std::string_view fileName);

/// By the extension, and else by the heading.
const Dialect &guessDialect(std::string_view fileName, std::u32string_view text);

} // namespace duck
