// One language's lexer and parser, behind an interface that shows nothing of ANTLR.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/diagnostics/Diagnostics.h"

#include <functional>
#include <unordered_map>

namespace duck {

using TokenKind = uint16_t;
inline constexpr TokenKind endOfFile = 0;

struct Token {
  TokenKind kind = endOfFile;
  /// Made up to get past a syntax error.
  bool isInvented = false;
  Span span;
};

/// The grammar as a network: each rule is a graph whose edges take a token or call a rule.
struct Network {
  struct Edge {
    uint32_t target;
    /// Empty for an edge that takes no token.
    std::vector<TokenKind> tokens;
    /// For a call, where to go on when the rule ends.
    std::optional<uint32_t> returnTo;
  };
  struct Node {
    std::vector<Edge> edges;
    bool endsRule = false;
  };
  std::vector<Node> nodes;
  uint32_t start = 0;
};

/// Gives the next token at each call, and then endOfFile.
using TokenSupply = std::function<Token()>;

class Grammar {
public:
  virtual ~Grammar() = default;

  virtual TokenSupply lex(const Source &source) const = 0;
  /// `tokens` must fit the grammar.
  virtual ast::Program build(const Source &source, const std::vector<Token> &tokens,
                             Diagnostics &diagnostics) const = 0;

  const Network &network() const { return graph; }

  /// A token is named by its text, as `while` and `;` are, or by its rule, as `<ID>` is.
  const std::string &nameOf(TokenKind kind) const { return names[kind]; }
  std::optional<TokenKind> kindOf(std::string_view name) const;
  bool hasFixedText(TokenKind kind) const;
  bool isKeyword(TokenKind kind) const;
  /// Every keyword and symbol.
  const std::vector<std::string> &vocabulary() const { return fixedTexts; }

protected:
  void define(std::vector<std::string> tokenNames, Network network);

private:
  std::vector<std::string> names;
  std::vector<std::string> fixedTexts;
  std::unordered_map<std::string_view, TokenKind> kinds;
  Network graph;
};

const Grammar &babyDuckGrammar();
const Grammar &introProgGrammar();
const Grammar &meMySelfGrammar();

} // namespace duck
