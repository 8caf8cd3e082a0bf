#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

using enum Message;

bool ErrorSite::isUsedBefore(Cursor name) const {
  std::u32string_view text = name.characters();
  Cursor pastProgramName = tokens.first().next(2);
  for (Cursor at = std::max(pastProgramName, start.backAtMost(searchDistance)); at < start;
       at = at.next())
    if (at.characters() == text && !at.follows("$"))
      return true;
  return false;
}

std::string ErrorSite::describeFound(Cursor token) const {
  if (token.isEnd())
    return diagnostics.text(EndOfFile);
  if (token.isInvented())
    return describeExpected(token.token().kind, token);
  return token.is("<STRING>") ? diagnostics.text(AString) : "'" + token.text() + "'";
}

std::string ErrorSite::describeExpected(TokenKind kind, Cursor place) const {
  auto is = [&](Pattern any) { return grammar.is(kind, any); };
  if (place.expectsStatement() && !is("} ] ; else end"))
    return diagnostics.text(AStatement);
  if (place.expectsValue() && !is(") ; ["))
    return diagnostics.text(AValue);
  if (is(binaryOperators))
    return diagnostics.text(AnOperator);
  if (is(types) || is("void"))
    return diagnostics.text(AType);
  if (grammar.hasFixedText(kind))
    return "'" + dialect.word(grammar.nameOf(kind)) + "'";
  return diagnostics.text(is("<ID>")    ? AName
                          : is("<INT>") ? AWholeNumber
                          : is("<EOF>") ? EndOfFile
                                        : AString);
}

} // namespace duck::recovery
