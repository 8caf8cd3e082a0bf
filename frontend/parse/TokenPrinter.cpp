#include "frontend/parse/TokenPrinter.h"

#include "frontend/rules/Synonyms.h"

#include <iomanip>
#include <sstream>

namespace duck {

std::vector<NamedToken> listTokens(const Source &source, const Dialect &dialect) {
  const Grammar &grammar = grammarOf(dialect);
  TokenSupply next = grammar.lex(source);
  std::vector<NamedToken> tokens;
  for (Token token = next(); token.kind != endOfFile; token = next()) {
    const std::string &name = grammar.nameOf(token.kind);
    std::string kind = grammar.isKeyword(token.kind) ? "keyword"
                       : grammar.hasFixedText(token.kind)
                           ? "symbol"
                           : lowerCase(name.substr(1, name.size() - 2));
    tokens.push_back({token.span, kind});
  }
  return tokens;
}

std::string printTokens(const Source &source, const Dialect &dialect) {
  std::ostringstream out;
  for (const auto &[span, kind] : listTokens(source, dialect)) {
    ir::Position at = source.position(span);
    out << std::left << std::setw(7) << std::to_string(at.line) + ":" + std::to_string(at.column)
        << " " << std::setw(7) << kind << " " << printable(source.utf8(span)) << "\n";
  }
  return out.str();
}

} // namespace duck
