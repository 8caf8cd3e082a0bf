// This lexer lets one grammar serve dialects with different words. The generated lexer knows the
// grammar's own keywords, and this one corrects the kinds of its tokens on their way to the parser:
//
//     mientras   <ID>     becomes   while     in patito-es
//     while      while    becomes   <ID>      in patito-es
//     string     string   becomes   <ID>      in babyduck, unless it stands where a type does
#pragma once

#include "frontend/parse/AntlrTokens.h"
#include "frontend/parse/LargeFiles.h"

namespace duck {

/// Tells a generated lexer or parser which of its grammar's forms the dialect has.
template <typename Generated> void setForms(Generated &generated, Forms forms) {
  if constexpr (requires { generated.forms; })
    generated.forms = forms;
}

template <typename Lexer> class DialectLexer : public CompactLexer<Lexer> {
public:
  DialectLexer(antlr4::CharStream *characters, const Source &source, const Grammar &grammar)
      : CompactLexer<Lexer>(characters, source), source(source), grammar(grammar) {
    setForms(*this, grammar.dialect.forms);
  }

  std::unique_ptr<antlr4::Token> nextToken() override {
    std::unique_ptr<antlr4::Token> token = ahead ? std::move(ahead) : Lexer::nextToken();
    auto [kind, isInvented, span] = fromAntlr(*token);
    if (const Respelling *word = grammar.respellingOf(source.text(span))) {
      kind = word->isReserved || isKeywordHere() ? word->kind : grammar.nameKind();
      token = std::make_unique<CompactToken>(kind, span.begin, span.end);
    }
    previous = kind;
    return token;
  }

private:
  /// Returns whether an unreserved word is a keyword at this place. No name follows a `:`, and none
  /// comes just before another name. But where a value is due, two names in a row are more likely a
  /// missing `;`.
  bool isKeywordHere() {
    ahead = Lexer::nextToken();
    Token next = fromAntlr(*ahead);
    const Respelling *word = grammar.respellingOf(source.text(next.span));
    bool nameFollows = grammar.is(next.kind, "<ID>") || (word && !word->isReserved);
    return grammar.is(previous, ":") ||
           (nameFollows && !grammar.is(previous, "= + - * / program return"));
  }

  const Source &source;
  const Grammar &grammar;
  TokenKind previous = endOfFile;
  std::unique_ptr<antlr4::Token> ahead;
};

} // namespace duck
