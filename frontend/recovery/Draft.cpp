#include "frontend/recovery/Draft.h"

#include <algorithm>

namespace duck {

/// In a file that has a `main`, no repair should take some other body for the main program.
static Forms formsToRepairTowards(const Grammar &grammar, const Source &source) {
  Forms forms = grammar.dialect.forms;
  TokenSupply next = grammar.lex(source);
  for (size_t count = 0; forms.contains(Form::NoMain) && count < Draft::searchDistance; count++) {
    TokenKind kind = next().kind;
    if (kind == endOfFile)
      return forms;
    if (grammar.is(kind, "main"))
      return forms.without(Form::NoMain);
  }
  return forms;
}

Draft::Draft(const Grammar &grammar, const Source &source)
    : grammar(grammar), source(source), recogniser(grammar, formsToRepairTowards(grammar, source)),
      supply(grammar.lex(source)), nesting(grammar) {}

void Draft::lexNext() {
  Token next = supply();
  // An error at the end of the file is shown after its last token, not on a blank line.
  if (next.kind == endOfFile)
    next.span = tokens.empty() ? Span() : tokens.back().span.after();
  nesting.count(next);
  tokens.push_back(next);
}

Token Draft::token(size_t index) {
  if (static_cast<ptrdiff_t>(index) < 0)
    return {};
  while (index >= tokens.size() && (tokens.empty() || tokens.back().kind != endOfFile))
    lexNext();
  return tokens[std::min(index, tokens.size() - 1)];
}

bool Draft::findError() {
  while (true) {
    TokenKind kind = token(error()).kind;
    Recogniser::State next = recogniser.advance(states.back(), kind);
    if (next == Recogniser::rejected || kind == endOfFile)
      return next == Recogniser::rejected;
    states.push_back(next);
  }
}

size_t Draft::indentation(size_t index) {
  return source.text(source.line(line(index))).find_first_not_of(U" \t\u00A0");
}

bool Draft::expects(size_t index, Pattern any) {
  return index < states.size() &&
         anyWord(
             any.names,
             [&](std::string_view name) {
               std::optional<TokenKind> kind = grammar.kindNamed(name);
               return kind && recogniser.advance(states[index], *kind) != Recogniser::rejected;
             });
}

size_t Draft::statementStart(size_t index) {
  while (index > 0 && !is(index - 1, "; { }"))
    index--;
  return index;
}

size_t Draft::statementEnd(size_t index) {
  size_t last = index + searchDistance;
  while (index < last && !is(index, "; { } <EOF>"))
    index++;
  return index;
}

std::optional<size_t> Draft::findOpener(size_t index, Brackets brackets) {
  auto [open, close] = brackets;
  // An unclosed brace can be anywhere above, but other brackets are near.
  size_t first = open.contains("{") ? 0 : index - std::min(index, searchDistance);
  for (int depth = 0; index-- > first;) {
    depth += is(index, close) ? 1 : is(index, open) ? -1 : 0;
    if (depth < 0)
      return index;
    if (!open.contains("{") && is(index, "{ }"))
      break;
  }
  return std::nullopt;
}

std::optional<size_t> Draft::findCloser(size_t index, Brackets brackets) {
  auto [open, close] = brackets;
  size_t last = index + searchDistance;
  for (int depth = 0; index < last && !isEnd(index); index++) {
    depth += is(index, open) ? 1 : is(index, close) ? -1 : 0;
    if (depth < 0)
      return index;
    if (!open.contains("{") && is(index, "{ }"))
      break;
  }
  return std::nullopt;
}

bool Draft::areBracesBalanced() {
  if (!isEnd(error() + searchDistance))
    return true;
  auto count = [&](std::string_view brace) {
    return std::ranges::count(tokens, grammar.kindNamed(brace), &Token::kind);
  };
  return count("{") == count("}");
}

Edit Draft::replacing(size_t from, size_t to, TokenKind kind) {
  return {from, to, {{kind, true, from < to ? span(from, to) : span(from - 1).after()}}};
}

Edit Draft::replacing(size_t from, size_t to, Pattern sequence) {
  Edit edit = {from, to};
  anyWord(sequence.names, [&](std::string_view name) {
    // A token that this language lacks becomes one that never fits.
    TokenKind kind = grammar.kindNamed(name).value_or(*grammar.kindNamed("<STRAY>"));
    edit.tokens.push_back(replacing(from, to, kind).tokens[0]);
    return false;
  });
  return edit;
}

bool Draft::onlySeparatesStatements(const Edit &edit) {
  if (edit.from != edit.to || edit.tokens.empty())
    return false;
  TokenKind first = edit.tokens[0].kind;
  return grammar.is(first, "}") ||
         (grammar.is(first, ";") && line(edit.from) > line(edit.from - 1));
}

int Draft::reach(const Edit &edit) {
  if (edit.from > error() || (edit.to > edit.from && isEnd(edit.to - 1)))
    return -1;
  Recogniser::State state = states[edit.from];
  for (const Token &added : edit.tokens)
    state = recogniser.advance(state, added.kind);
  for (size_t index = edit.to; index < error(); index++)
    state = recogniser.advance(state, token(index).kind);
  if (state == Recogniser::rejected)
    return -1;
  size_t next = std::max(edit.to, error());
  for (int fitting = 0; fitting < farEnough; fitting++, next++) {
    state = recogniser.advance(state, token(next).kind);
    if (state == Recogniser::rejected)
      return fitting;
    if (isEnd(next))
      break;
  }
  return farEnough;
}

void Draft::apply(const Edit &edit) {
  token(edit.to);
  auto place =
      tokens.erase(tokens.begin() + ptrdiff_t(edit.from), tokens.begin() + ptrdiff_t(edit.to));
  tokens.insert(place, edit.tokens.begin(), edit.tokens.end());
  states.resize(edit.from + 1);
}

} // namespace duck
