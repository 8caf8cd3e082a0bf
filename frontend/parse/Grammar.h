// One dialect's lexer and parser, behind an interface that needs none of ANTLR's headers.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/parse/Tokens.h"
#include "frontend/rules/Dialect.h"

namespace antlr4 {
class Parser;
} // namespace antlr4

namespace duck {

/// A word whose kind in a dialect is not the one that the grammar gives it.
struct Respelling {
  std::u32string text;
  TokenKind kind;
  bool isReserved = true;
};

class Grammar {
public:
  virtual ~Grammar() = default;

  /// Empty, with nothing reported, if the text has a syntax error. Throws NestedTooDeep.
  virtual std::optional<ast::Program> parse(const Source &source,
                                            Diagnostics &diagnostics) const = 0;

  /// ANTLR's parse tree of a text without syntax errors: every rule, and every token in quotes.
  virtual Outline parseTree(const Source &source) const = 0;

  /// The tokens alone, for error recovery and for editors. The source must outlast the result.
  virtual TokenSupply lex(const Source &source) const = 0;
  /// For tokens that recovery has made fit.
  virtual ast::Program parseRepaired(const Source &source, const std::vector<Token> &tokens,
                                     Diagnostics &diagnostics) const = 0;
  /// One with no input, which can only be asked about the grammar.
  virtual std::unique_ptr<antlr4::Parser> idleParser(Forms forms) const = 0;

  /// See `tokenNames`.
  const std::string &nameOf(TokenKind kind) const { return names[kind]; }
  bool is(TokenKind kind, Pattern pattern) const { return pattern.contains(names[kind]); }
  std::optional<TokenKind> kindNamed(std::string_view name) const;

  /// For a keyword or a symbol: what is typed. Else empty.
  const std::string &spellingOf(TokenKind kind) const { return spellings[kind]; }
  std::optional<TokenKind> kindSpelt(std::string_view spelling) const;
  bool hasFixedText(TokenKind kind) const { return !spellings[kind].empty(); }
  bool isKeyword(TokenKind kind) const;
  /// Whether it is a keyword of the grammar that this dialect does without.
  bool lacks(TokenKind kind) const;
  const Respelling *respellingOf(std::u32string_view text) const;
  TokenKind nameKind() const { return *kindNamed("<ID>"); }
  /// Every keyword and symbol.
  std::vector<std::string> vocabulary() const;

  const Dialect &dialect;

protected:
  explicit Grammar(const Dialect &dialect) : dialect(dialect) {}
  void nameTokens(const antlr4::Parser &parser);

private:
  void respell();

  /// By kind.
  std::vector<std::string> names, spellings;
  std::vector<Respelling> respellings;
};

const Grammar &grammarOf(const Dialect &dialect);

// Each language's Builder.cpp defines one of these.
std::unique_ptr<Grammar> makeBabyDuckGrammar(const Dialect &dialect);
std::unique_ptr<Grammar> makeIntroProgGrammar(const Dialect &dialect);
std::unique_ptr<Grammar> makeMeMySelfGrammar(const Dialect &dialect);

} // namespace duck
