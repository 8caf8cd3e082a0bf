#include "frontend/recovery/Cursor.h"

#include "frontend/recovery/TokenBuffer.h"

namespace duck::recovery {

Token Cursor::token() const { return buffer->token(index); }

Span Cursor::spanUpTo(Cursor end) const {
  return span().through(std::max(end, next()).previous().span());
}

std::u32string_view Cursor::characters() const { return buffer->source.text(span()); }

std::string Cursor::textUpTo(Cursor end) const { return buffer->source.utf8(spanUpTo(end)); }

uint32_t Cursor::line() const { return buffer->source.lineOf(span().begin); }

size_t Cursor::indentation() const {
  return buffer->source.text(buffer->source.line(line())).find_first_not_of(U" \t\u00A0");
}

bool Cursor::isKeyword() const { return buffer->grammar.isKeyword(token().kind); }

bool Cursor::is(Pattern any) const { return buffer->grammar.is(token().kind, any); }

bool Cursor::matches(Patterns sequence) const {
  Cursor at = *this;
  for (Pattern pattern : sequence) {
    if (pattern.names != anyToken.names && !at.is(pattern))
      return false;
    at = at.next();
  }
  return true;
}

Cursor Cursor::pastAll(Patterns sequence) const {
  Cursor at = *this;
  while (at.matches(sequence))
    at = at.next(sequence.size());
  return at;
}

std::set<TokenKind> Cursor::expected() const { return buffer->expected(index); }

bool Cursor::expects(Pattern any) const {
  return anyWord(any.names, [&](std::string_view name) {
    std::optional<TokenKind> kind = buffer->grammar.kindNamed(name);
    return kind && buffer->expects(index, *kind);
  });
}

Cursor Cursor::statementStart() const {
  Cursor at = *this;
  while (at.index > 0 && !at.follows("; { }"))
    at = at.previous();
  return at;
}

Cursor Cursor::statementEnd() const {
  Cursor at = *this;
  while (at < next(searchDistance) && !at.is("; { } <EOF>"))
    at = at.next();
  return at;
}

Cursor Cursor::pastStatement() const {
  Cursor end = statementEnd();
  if (end.is("{"))
    return end.next().findCloser(braces).value_or(end).next();
  return end.is(";") ? end.next() : end;
}

Cursor Cursor::nextLine() const {
  uint32_t end = buffer->source.line(line()).end;
  Cursor at = *this;
  while (!at.isEnd() && at.span().begin < end)
    at = at.next();
  return at;
}

std::optional<Cursor> Cursor::findOpener(Brackets pair) const {
  // An unclosed brace can be anywhere above, but other brackets are near.
  bool seeksBrace = pair.open.contains("{");
  Cursor first = backAtMost(seeksBrace ? index : searchDistance);
  int depth = 0;
  for (Cursor at = *this; at > first;) {
    at = at.previous();
    depth += at.depthChange(pair);
    if (depth > 0)
      return at;
    if (!seeksBrace && at.is("{ }"))
      break;
  }
  return std::nullopt;
}

std::optional<Cursor> Cursor::findCloser(Brackets pair) const {
  int depth = 0;
  for (Cursor at = *this; at < next(searchDistance) && !at.isEnd(); at = at.next()) {
    depth += at.depthChange(pair);
    if (depth < 0)
      return at;
    if (!pair.open.contains("{") && at.is("{ }"))
      break;
  }
  return std::nullopt;
}

} // namespace duck::recovery
