#include "frontend/parse/Draft.h"

#include <algorithm>

namespace duck {
namespace {

template <typename Test> bool anyName(std::string_view names, Test test) {
  while (!names.empty()) {
    size_t size = std::min(names.find(' '), names.size());
    if (test(names.substr(0, size)))
      return true;
    names.remove_prefix(std::min(size + 1, names.size()));
  }
  return false;
}

} // namespace

Draft::Draft(const Grammar &grammar, const Source &source)
    : grammar(grammar), source(source), recogniser(grammar.network()), supply(grammar.lex(source)) {
  // Room that is never used costs nothing, and growing into it would copy every token.
  tokens.reserve(source.text().size() + 1);
  states.reserve(source.text().size() + 1);
  for (std::string_view pair : {"{}", "()", "[]"}) {
    int *counter = pair == "{}" ? &openBlocks : &openBrackets;
    for (size_t side = 0; side < 2; side++)
      if (std::optional<TokenKind> kind = grammar.kindOf(pair.substr(side, 1)))
        nesting[*kind] = {counter, side == 0 ? 1 : -1};
  }
}

void Draft::lexNext() {
  Token next = supply();
  // An error at the end of the file is shown after its last token, not on a blank line.
  if (next.kind == endOfFile)
    next.span = tokens.empty() ? Span() : tokens.back().span.after();
  if (auto entry = nesting.find(next.kind); entry != nesting.end()) {
    auto [counter, step] = entry->second;
    *counter = std::max(*counter + step, 0);
    if (*counter > maxNesting)
      throw NestedTooDeep{next.span};
  }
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

bool Draft::is(size_t index, std::string_view names) {
  const std::string &own = grammar.nameOf(token(index).kind);
  return anyName(names, [&](std::string_view name) { return name == own; });
}

bool Draft::expects(size_t index, std::string_view names) {
  return index < states.size() &&
         anyName(
             names,
             [&](std::string_view name) {
               std::optional<TokenKind> kind = grammar.kindOf(name);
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

std::optional<size_t> Draft::findOpener(size_t index, std::string_view open,
                                        std::string_view close) {
  // An unclosed brace can be anywhere above, but other brackets are near.
  size_t first = open == "{" ? 0 : index - std::min(index, searchDistance);
  for (int depth = 0; index-- > first;) {
    depth += is(index, close) ? 1 : is(index, open) ? -1 : 0;
    if (depth < 0)
      return index;
    if (open != "{" && is(index, "{ }"))
      break;
  }
  return std::nullopt;
}

std::optional<size_t> Draft::findCloser(size_t index, std::string_view open,
                                        std::string_view close) {
  size_t last = index + searchDistance;
  for (int depth = 0; index < last && !isEnd(index); index++) {
    depth += is(index, open) ? 1 : is(index, close) ? -1 : 0;
    if (depth < 0)
      return index;
    if (open != "{" && is(index, "{ }"))
      break;
  }
  return std::nullopt;
}

bool Draft::areBracesBalanced() {
  if (!isEnd(error() + searchDistance))
    return true;
  auto count = [&](std::string_view brace) {
    return std::ranges::count(tokens, grammar.kindOf(brace), &Token::kind);
  };
  return count("{") == count("}");
}

Edit Draft::replacing(size_t from, size_t to, std::string_view names) {
  Edit edit = {from, to};
  Span place = from < to ? span(from, to) : span(from - 1).after();
  anyName(names, [&](std::string_view name) {
    // A token that this language lacks becomes one that never fits.
    std::optional<TokenKind> kind = grammar.kindOf(name);
    edit.tokens.push_back({kind ? *kind : grammar.kindOf("<STRAY>").value_or(0), true, place});
    return false;
  });
  return edit;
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
