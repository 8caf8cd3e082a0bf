// These functions tell which dialect a file is written in, from its name and its first words.
#pragma once

#include "frontend/rules/Dialect.h"

namespace duck {

/// Returns the extension in lower case, with its dot.
std::string extensionOf(std::string_view fileName);

/// A heading is the `program NAME ;` that a text starts with, past the comments of any language.
struct Heading {
  std::string word;
  /// This is the `;` or `{` after the name, or 0 if neither is there.
  char mark = 0;
};

Heading headingOf(std::u32string_view text);

const Dialect *dialectByFirstWord(const std::string &word);
const Dialect *dialectByExtension(std::string_view fileName);

/// Chooses the dialect by the file's extension, or failing that by its heading.
const Dialect &guessDialect(std::string_view fileName, std::u32string_view text);

} // namespace duck
