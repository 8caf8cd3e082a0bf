#include "frontend/parse/TokenPrinter.h"

#include "frontend/rules/Synonyms.h"

#include <iomanip>
#include <sstream>

namespace duck {

std::string printTokens(const Source &source, const Dialect &dialect) {
  const Grammar &grammar = grammarOf(dialect);
  TokenSupply next = grammar.lex(source);
  std::ostringstream out;
  for (Token token = next(); token.kind != endOfFile; token = next()) {
    const std::string &name = grammar.nameOf(token.kind);
    std::string kind = grammar.isKeyword(token.kind) ? "keyword"
                       : grammar.hasFixedText(token.kind)
                           ? "symbol"
                           : lowerCase(name.substr(1, name.size() - 2));
    ir::Position at = source.position(token.span);
    out << std::left << std::setw(7) << std::to_string(at.line) + ":" + std::to_string(at.column)
        << " " << std::setw(7) << kind << " " << printable(source.utf8(token.span)) << "\n";
  }
  return out.str();
}

} // namespace duck
