// A pattern compiles only with names from tokenNames. This finds each of those in a grammar.
#include "frontend/parse/Grammar.h"
#include "frontend/source/Decode.h"

#include <gtest/gtest.h>

namespace duck {
namespace {

TEST(Tokens, EveryNameIsInSomeGrammar) {
  anyWord(tokenNames, [](std::string_view name) {
    EXPECT_TRUE(std::ranges::any_of(dialects(), [&](const Dialect &dialect) {
      return grammarOf(dialect).kindNamed(name).has_value();
    })) << name;
    return false;
  });
}

TEST(Tokens, EveryWordOfADialectLexesAsItsMeaning) {
  for (const Dialect &dialect : dialects()) {
    const Grammar &grammar = grammarOf(dialect);
    for (const Word &word : dialect.words) {
      for (std::string_view spelling : word.spellings) {
        // This one is only printed.
        if (word.meaning == "unset")
          continue;
        // A word that is not reserved is a keyword only before a name.
        Source source("", decode(spelling) + U" x");
        EXPECT_EQ(grammar.nameOf(grammar.lex(source)().kind), word.meaning) << dialect.name;
      }
    }
  }
}

} // namespace
} // namespace duck
