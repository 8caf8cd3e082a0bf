#include "frontend/recovery/Edit.h"

#include "frontend/recovery/TokenBuffer.h"

namespace duck::recovery {

bool Edit::fits(int count) const { return from.buffer->reach(*this) >= count; }

bool Edit::onlySeparatesStatements() const {
  if (from != to || tokens.empty())
    return false;
  const Grammar &grammar = from.buffer->grammar;
  return grammar.is(tokens[0].kind, "}") || (grammar.is(tokens[0].kind, ";") && from.startsLine());
}

Edit replacing(Cursor from, Cursor to, TokenKind kind) {
  return {from, to, {{kind, true, from < to ? from.spanUpTo(to) : from.gapBefore()}}};
}

Edit replacing(Cursor from, Cursor to, Pattern sequence) {
  const Grammar &grammar = from.buffer->grammar;
  Edit edit = {from, to};
  anyWord(sequence.names, [&](std::string_view name) {
    // A token that this language lacks becomes one that never fits.
    TokenKind kind = grammar.kindNamed(name).value_or(*grammar.kindNamed("<STRAY>"));
    edit.tokens.push_back(replacing(from, to, kind).tokens[0]);
    return false;
  });
  return edit;
}

std::optional<Edit> firstThatFits(Cursor from, Cursor to, Patterns replacements, int count) {
  for (Pattern sequence : replacements)
    if (Edit edit = replacing(from, to, sequence); edit.fits(count))
      return edit;
  return std::nullopt;
}

} // namespace duck::recovery
