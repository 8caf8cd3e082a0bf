// Highlighting uses the compiler's own lexer, so a word is a keyword only in a dialect that has it.
#include "frontend/parse/Grammar.h"
#include "tools/lsp/Features.h"

namespace duck::lsp {
namespace {

/// The kinds are in the order of `semanticTokenLegend`.
enum class Kind : uint8_t { Keyword, Type, Function, Variable, Number, String, Comment };

std::optional<Kind> kindOf(const Grammar &grammar, TokenKind token, TokenKind next) {
  if (grammar.is(token, "void int float char bool string"))
    return Kind::Type;
  if (grammar.isKeyword(token))
    return Kind::Keyword;
  if (grammar.is(token, "<ID>"))
    return grammar.is(next, "(") ? Kind::Function : Kind::Variable;
  if (grammar.is(token, "<INT> <FLOAT>"))
    return Kind::Number;
  if (grammar.is(token, "<STRING> <CHAR> <UNCLOSED_STRING> <SINGLE_QUOTED> <CURLY_QUOTED>"))
    return Kind::String;
  return grammar.is(token, "<UNCLOSED_COMMENT>") ? std::optional(Kind::Comment) : std::nullopt;
}

/// The protocol has five numbers for each stretch of a line, and counts from the one before.
class Encoder {
public:
  explicit Encoder(const Document &document) : document(document) {}

  void add(Span span, Kind kind) {
    std::u32string_view text = document.unit.source.text().substr(0, span.end);
    for (size_t begin = span.begin, end = 0; begin < span.end; begin = end) {
      begin = std::min(text.find_first_not_of(U" \t\n", begin), text.size());
      end = std::min(text.find(U'\n', begin), text.size());
      if (begin == end)
        continue;
      EditorPosition start = document.positionOf(begin);
      numbers.insert(
          numbers.end(),
          {start.line - last.line, start.character - (start.line == last.line ? last.character : 0),
           document.positionOf(end).character - start.character, static_cast<int64_t>(kind), 0});
      last = start;
    }
  }

  std::vector<int64_t> numbers;

private:
  const Document &document;
  EditorPosition last;
};

} // namespace

Json semanticTokenLegend() {
  return {
      {"tokenTypes", {"keyword", "type", "function", "variable", "number", "string", "comment"}},
      {"tokenModifiers", Json::array()}};
}

Json semanticTokens(const Document &document, const Json & /*parameters*/) {
  Encoder encoder(document);
  if (const std::optional<Dialect> &dialect = document.unit.dialect) {
    const Grammar &grammar = grammarOf(*dialect);
    TokenSupply supply = grammar.lex(document.unit.source);
    // What the lexer skips, and is not blank, is a comment.
    uint32_t covered = 0;
    for (Token token = supply(), next; token.kind != endOfFile; token = next) {
      next = supply();
      encoder.add({covered, token.span.begin}, Kind::Comment);
      if (std::optional<Kind> kind = kindOf(grammar, token.kind, next.kind))
        encoder.add(token.span, *kind);
      covered = token.span.end;
    }
    encoder.add({covered, static_cast<uint32_t>(document.unit.source.text().size())},
                Kind::Comment);
  }
  return {{"data", encoder.numbers}};
}

} // namespace duck::lsp
