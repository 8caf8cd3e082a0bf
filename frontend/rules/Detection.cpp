#include "frontend/rules/Detection.h"

#include "frontend/rules/Synonyms.h"

#include <algorithm>
#include <filesystem>
#include <functional>

namespace duck {

std::string extensionOf(std::string_view fileName) {
  return lowerCase(std::filesystem::path(fileName).extension().string());
}

Heading headingOf(std::u32string_view text) {
  auto skipPast = [&](std::u32string_view end) {
    size_t found = text.find(end, 1);
    text.remove_prefix(found == std::u32string_view::npos ? text.size() : found + end.size());
  };
  auto skipCommentsAnd = [&](auto isSkipped) {
    while (!text.empty()) {
      if (text.starts_with(U"/*"))
        skipPast(U"*/");
      else if (text.starts_with(U"//") || text.starts_with(U"%%") || text.starts_with(U"#"))
        skipPast(U"\n");
      else if (isSkipped(text[0]))
        text.remove_prefix(1);
      else
        break;
    }
  };
  auto take = [&](auto belongs) {
    std::u32string_view run(text.begin(), std::ranges::find_if_not(text, belongs));
    text.remove_prefix(run.size());
    return run;
  };
  auto isLetter = [](char32_t each) { return each < 0x80 && std::isalpha(int(each)) != 0; };
  auto isSpace = [](char32_t each) { return each <= ' ' || each == U'\u00A0'; };
  skipCommentsAnd(std::not_fn(isLetter));
  std::u32string_view word = take(isLetter);
  skipCommentsAnd(isSpace);
  take([](char32_t each) {
    return each > U'\u00A0' || each == '_' || (each < 0x80 && std::isalnum(int(each)) != 0);
  });
  skipCommentsAnd(isSpace);
  bool hasMark = text.starts_with(U';') || text.starts_with(U'{');
  return {{word.begin(), word.end()}, hasMark ? static_cast<char>(text[0]) : '\0'};
}

const Dialect *dialectByFirstWord(const std::string &word) {
  // A first word in the wrong case still tells which language's advice will help.
  for (const std::string &spelling : {word, lowerCase(word)})
    for (const Dialect &dialect : dialects())
      if (dialect.word("program") == spelling)
        return &dialect;
  return nullptr;
}

const Dialect *dialectByExtension(std::string_view fileName) {
  std::string extension = extensionOf(fileName);
  for (const Dialect &dialect : dialects())
    if (std::ranges::count(dialect.extensions, extension) != 0)
      return &dialect;
  return nullptr;
}

const Dialect &guessDialect(std::string_view fileName, std::u32string_view text) {
  Heading heading = headingOf(text);
  const Dialect *named = dialectByExtension(fileName);
  // Three dialects share two signs: `.patito` with the English Patito, and `programa` with
  // IntroProg, which has `{` after the program's name.
  const Dialect &spanish = *findDialect("patito-es");
  if (lowerCase(heading.word) == spanish.word("program") && named != findDialect("introprog") &&
      (heading.mark == ';' || named == findDialect("patito")))
    return spanish;
  const Dialect *dialect = named ? named : dialectByFirstWord(heading.word);
  return dialect ? *dialect : dialects().front();
}

} // namespace duck
