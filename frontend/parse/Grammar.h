// A Grammar is one dialect's lexer and parser, behind an interface that needs no header of ANTLR.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/parse/Tokens.h"
#include "frontend/rules/Dialect.h"

namespace antlr4 {
class Parser;
} // namespace antlr4

namespace duck {

/// A respelling gives a word another kind in a dialect than the grammar gives it.
struct Respelling {
  std::u32string text;
  TokenKind kind;
  bool isReserved = true;
};

class Grammar {
public:
  virtual ~Grammar() = default;

  /// Returns nothing, and reports nothing, if the text has a syntax error. It throws NestedTooDeep.
  /// If `kept` is not null, the tokens are added to it.
  virtual std::optional<ast::Program> parse(const Source &source, Diagnostics &diagnostics,
                                            std::vector<Token> *kept) const = 0;

  /// Returns ANTLR's parse tree of a valid text, with every rule, and every token in quotes.
  virtual Outline parseTree(const Source &source) const = 0;

  /// Returns the tokens alone, for recovery and editors. The source must outlast the result.
  virtual TokenSupply lex(const Source &source) const = 0;
  /// Parses tokens that are known to fit the grammar, as they do after recovery.
  virtual ast::Program parseRepaired(const Source &source, const std::vector<Token> &tokens,
                                     Diagnostics &diagnostics) const = 0;
  /// Returns a parser with no input, which can only be asked about the grammar.
  virtual std::unique_ptr<antlr4::Parser> idleParser(Forms forms) const = 0;

  /// Returns the name that the token has in every language, as `tokenNames` describes.
  const std::string &nameOf(TokenKind kind) const { return names[kind]; }
  bool is(TokenKind kind, Pattern pattern) const { return pattern.contains(names[kind]); }
  std::optional<TokenKind> kindNamed(std::string_view name) const;

  /// Returns what is typed for a keyword or a symbol, and an empty text for any other token.
  const std::string &spellingOf(TokenKind kind) const { return spellings[kind]; }
  std::optional<TokenKind> kindSpelt(std::string_view spelling) const;
  bool hasFixedText(TokenKind kind) const { return !spellings[kind].empty(); }
  bool isKeyword(TokenKind kind) const;
  /// Returns whether the token is a keyword of the grammar that this dialect does without.
  bool lacks(TokenKind kind) const;
  const Respelling *respellingOf(std::u32string_view text) const;
  TokenKind nameKind() const { return *kindNamed("<ID>"); }
  /// Returns the spelling of every keyword and symbol.
  std::vector<std::string> vocabulary() const;

  const Dialect &dialect;

protected:
  explicit Grammar(const Dialect &dialect) : dialect(dialect) {}
  void nameTokens(const antlr4::Parser &parser);

private:
  void respell();

  /// The names and the spellings are indexed by kind.
  std::vector<std::string> names, spellings;
  std::vector<Respelling> respellings;
};

const Grammar &grammarOf(const Dialect &dialect);

// Each language's Builder.cpp defines the function that makes its grammar.
std::unique_ptr<Grammar> makeBabyDuckGrammar(const Dialect &dialect);
std::unique_ptr<Grammar> makeIntroProgGrammar(const Dialect &dialect);
std::unique_ptr<Grammar> makeMeMySelfGrammar(const Dialect &dialect);

} // namespace duck
