#include "frontend/diagnostics/ForeignWords.h"

#include "frontend/rules/Synonyms.h"

namespace duck {

Message messageForOtherWord(const std::string &typed, const std::string &keyword,
                            const Dialect &dialect) {
  if (lowerCase(typed) == lowerCase(keyword))
    return Message::KeywordCase;
  std::string meaning = dialect.meaningOf(keyword);
  for (const Dialect &other : dialects()) {
    bool isTranslation = other.syntax == dialect.syntax && other.language != dialect.language;
    if (isTranslation && other.meaningOf(typed) == meaning)
      return other.language == Language::Spanish ? Message::SpanishKeyword
                                                 : Message::EnglishKeyword;
  }
  return Message::ForeignKeyword;
}

} // namespace duck
