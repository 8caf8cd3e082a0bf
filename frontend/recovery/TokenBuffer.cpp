#include "frontend/recovery/TokenBuffer.h"

#include <algorithm>

namespace duck::recovery {

/// In a file that has a `main`, no repair should take some other body for the main program.
static Forms formsToRepairTowards(const Grammar &grammar, const Source &source) {
  Forms forms = grammar.dialect.forms;
  TokenSupply next = grammar.lex(source);
  for (size_t count = 0; forms.contains(Form::NoMain) && count < searchDistance; count++) {
    TokenKind kind = next().kind;
    if (kind == endOfFile)
      return forms;
    if (grammar.is(kind, "main"))
      return forms.without(Form::NoMain);
  }
  return forms;
}

TokenBuffer::TokenBuffer(const Grammar &grammar, const Source &source)
    : grammar(grammar), source(source), recogniser(grammar, formsToRepairTowards(grammar, source)),
      supply(grammar.lex(source)), nesting(grammar) {}

void TokenBuffer::lexNext() {
  Token next = supply();
  // An error at the end of the file is shown after its last token, not on a blank line.
  if (next.kind == endOfFile)
    next.span = tokens.empty() ? Span() : tokens.back().span.after();
  nesting.count(next);
  tokens.push_back(next);
}

Token TokenBuffer::token(size_t index) {
  if (static_cast<ptrdiff_t>(index) < 0)
    return {};
  while (index >= tokens.size() && (tokens.empty() || tokens.back().kind != endOfFile))
    lexNext();
  return tokens[std::min(index, tokens.size() - 1)];
}

bool TokenBuffer::findError(size_t within) {
  for (; within > 0; within--) {
    TokenKind kind = error().token().kind;
    Recogniser::State next = recogniser.advance(states.back(), kind);
    if (next == Recogniser::rejected || kind == endOfFile)
      return next == Recogniser::rejected;
    states.push_back(next);
  }
  return false;
}

bool TokenBuffer::expects(size_t index, TokenKind kind) {
  return index < states.size() && recogniser.advance(states[index], kind) != Recogniser::rejected;
}

bool TokenBuffer::areBracesBalanced() {
  if (!error().next(searchDistance).isEnd())
    return true;
  auto count = [&](std::string_view brace) {
    return std::ranges::count(tokens, grammar.kindNamed(brace), &Token::kind);
  };
  return count("{") == count("}");
}

int TokenBuffer::reach(const Edit &edit) {
  if (edit.from > error() || (edit.to > edit.from && edit.to.previous().isEnd()))
    return -1;
  Recogniser::State state = states[edit.from.index];
  for (const Token &added : edit.tokens)
    state = recogniser.advance(state, added.kind);
  Cursor at = edit.to;
  for (; at < error(); at = at.next())
    state = recogniser.advance(state, at.token().kind);
  if (state == Recogniser::rejected)
    return -1;
  for (int fitting = 0; fitting < maxReach; fitting++, at = at.next()) {
    state = recogniser.advance(state, at.token().kind);
    if (state == Recogniser::rejected)
      return fitting;
    if (at.isEnd())
      break;
  }
  return maxReach;
}

Edit TokenBuffer::apply(const Edit &edit) {
  Edit inverse = {edit.from, edit.from.next(edit.tokens.size())};
  for (Cursor at = edit.from; at < edit.to; at = at.next())
    inverse.tokens.push_back(at.token());
  token(edit.to.index);
  auto place = tokens.erase(tokens.begin() + ptrdiff_t(edit.from.index),
                            tokens.begin() + ptrdiff_t(edit.to.index));
  tokens.insert(place, edit.tokens.begin(), edit.tokens.end());
  states.resize(std::min(states.size(), edit.from.index + 1));
  return inverse;
}

} // namespace duck::recovery
