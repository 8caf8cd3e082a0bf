#include "frontend/parse/Grammar.h"

#include <antlr4-runtime.h>

#include <map>

namespace duck {
namespace {

std::optional<TokenKind> placeOf(std::string_view text, const std::vector<std::string> &texts) {
  auto found = std::ranges::find(texts, text);
  return found == texts.end() ? std::nullopt : std::optional<TokenKind>(found - texts.begin());
}

std::unique_ptr<Grammar> makeGrammar(const Dialect &dialect) {
  switch (dialect.syntax->grammar) {
  case GrammarFile::BabyDuck: return makeBabyDuckGrammar(dialect);
  case GrammarFile::IntroProg: return makeIntroProgGrammar(dialect);
  case GrammarFile::MeMySelf: return makeMeMySelfGrammar(dialect);
  }
  return nullptr;
}

} // namespace

std::optional<TokenKind> Grammar::kindNamed(std::string_view name) const {
  return placeOf(name, names);
}

std::optional<TokenKind> Grammar::kindSpelt(std::string_view spelling) const {
  return placeOf(spelling, spellings);
}

bool Grammar::isKeyword(TokenKind kind) const {
  return std::isalpha(static_cast<unsigned char>(spellings[kind][0])) != 0;
}

std::vector<std::string> Grammar::vocabulary() const {
  std::vector<std::string> all = spellings;
  std::erase(all, "");
  return all;
}

void Grammar::nameTokens(const antlr4::Parser &parser) {
  const antlr4::dfa::Vocabulary &vocabulary = parser.getVocabulary();
  names = {"<EOF>"};
  spellings = {""};
  for (size_t type = 1; type <= vocabulary.getMaxTokenType(); type++) {
    std::string quoted(vocabulary.getLiteralName(type));
    spellings.push_back(quoted.empty() ? "" : quoted.substr(1, quoted.size() - 2));
    names.push_back(quoted.empty() ? "<" + std::string(vocabulary.getSymbolicName(type)) + ">"
                                   : dialect.meaningOf(spellings.back()));
  }
}

const Grammar &grammarOf(const Dialect &dialect) {
  static std::map<std::string_view, std::unique_ptr<Grammar>> made;
  std::unique_ptr<Grammar> &grammar = made[dialect.name];
  // The table's own row lasts, where the argument may be a copy that options have changed.
  if (!grammar)
    grammar = makeGrammar(*findDialect(dialect.name));
  return *grammar;
}

} // namespace duck
