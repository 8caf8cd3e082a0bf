#include "frontend/parse/Grammar.h"

#include "frontend/parse/Nesting.h"
#include "frontend/source/Decode.h"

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
  const Respelling *word = respellingOf(decode(spelling));
  return word && word->kind != nameKind() ? word->kind : placeOf(spelling, spellings);
}

bool Grammar::lacks(TokenKind kind) const {
  return std::ranges::count(dialect.lacks, names[kind]) != 0;
}

const Respelling *Grammar::respellingOf(std::u32string_view text) const {
  auto found = std::ranges::find(respellings, text, &Respelling::text);
  return found == respellings.end() ? nullptr : &*found;
}

bool Grammar::isKeyword(TokenKind kind) const {
  return std::isalpha(static_cast<unsigned char>(spellings[kind][0])) != 0;
}

std::vector<std::string> Grammar::vocabulary() const {
  std::vector<std::string> all = spellings;
  std::erase(all, "");
  for (const Respelling &word : respellings)
    if (std::string text = toUtf8(word.text); word.kind != nameKind() && !placeOf(text, all))
      all.push_back(text);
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
  respell();
}

void Grammar::respell() {
  const std::vector<std::string> inGrammar = spellings;
  auto add = [&](std::string_view text, TokenKind kind) {
    respellings.push_back({decode(text), kind, std::ranges::count(dialect.unreserved, text) == 0});
  };
  for (std::string_view keyword : dialect.lacks) {
    add(keyword, nameKind());
    spellings[kindNamed(keyword).value()].clear();
  }
  for (const Word &word : dialect.words) {
    // Some words are only printed, such as that for an unset value.
    std::optional<TokenKind> kind = kindNamed(word.meaning);
    if (!kind)
      continue;
    for (std::string_view spelling : word.spellings)
      if (!placeOf(spelling, inGrammar))
        add(spelling, *kind);
    if (std::string_view first = word.spellings.front(); !placeOf(first, inGrammar)) {
      bool keepsOwn = std::ranges::count(word.spellings, inGrammar[*kind]) != 0;
      add(inGrammar[*kind], keepsOwn ? *kind : nameKind());
      spellings[*kind] = first;
    }
  }
  for (std::string_view word : dialect.unreserved)
    if (std::optional<TokenKind> kind = placeOf(word, inGrammar))
      add(word, *kind);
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
