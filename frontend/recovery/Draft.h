// The tokens of a file while its syntax errors are being repaired.
#pragma once

#include "frontend/parse/Nesting.h"
#include "frontend/recovery/Recogniser.h"

namespace duck {

using Patterns = std::initializer_list<Pattern>;

inline constexpr Pattern types = "int float char bool string";

struct Brackets {
  Pattern open, close;
};
inline constexpr Brackets braces = {"{", "}"};
inline constexpr Brackets parentheses = {"(", ")"};
inline constexpr Brackets squareBrackets = {"[", "]"};

/// Replaces the tokens from `from` up to `to`.
struct Edit {
  size_t from;
  size_t to;
  std::vector<Token> tokens;
};

class Draft {
public:
  /// In tokens. It bounds the searches for a bracket or for the end of a statement, which keeps
  /// recovery linear. A function of two thousand lines still fits.
  static constexpr size_t searchDistance = 20000;

  Draft(const Grammar &grammar, const Source &source);

  const Grammar &grammar;
  const Source &source;

  /// Goes on to the first token that does not fit. Returns false if there is none.
  bool findError();
  size_t error() const { return states.size() - 1; }
  std::vector<Token> takeTokens() { return std::move(tokens); }

  /// Tokens are lexed when they are asked for, so a hopeless file is given up early. Past the end
  /// of the file, and before its start, this gives endOfFile.
  Token token(size_t index);
  Span span(size_t index) { return token(index).span; }
  /// The tokens from `from` up to `to`.
  Span span(size_t from, size_t to) { return span(from).through(span(std::max(to, from + 1) - 1)); }
  std::string text(size_t index) { return source.utf8(span(index)); }
  uint32_t line(size_t index) { return source.lineOf(span(index).begin); }
  /// Of the token's line.
  size_t indentation(size_t index);
  bool isEnd(size_t index) { return token(index).kind == endOfFile; }
  /// Whether the token is any of these.
  bool is(size_t index, Pattern any) { return grammar.is(token(index).kind, any); }
  /// Whether nothing stands between this token and the next.
  bool touchesNext(size_t index) { return span(index).end == span(index + 1).begin; }

  /// For a token up to the error: what could stand in its place.
  std::set<TokenKind> expected(size_t index) { return recogniser.expected(states[index]); }
  bool expects(size_t index, Pattern any);
  bool expectsStatement(size_t index) { return expects(index, "if"); }

  /// The first token after the `;` or brace before `index`.
  size_t statementStart(size_t index);
  /// The first token from `index` on that is `;`, a brace or the end.
  size_t statementEnd(size_t index);
  /// The bracket that is open at `index`, and the one that closes an open one.
  std::optional<size_t> findOpener(size_t index, Brackets brackets);
  std::optional<size_t> findCloser(size_t index, Brackets brackets);
  /// Whether the file closes as many braces as it opens. Far from its end, this is assumed.
  bool areBracesBalanced();

  /// An edit that puts made-up tokens in place of some.
  Edit replacing(size_t from, size_t to, Pattern sequence);
  Edit replacing(size_t from, size_t to, TokenKind kind);
  /// A missing `;` or `}` between two statements harms neither.
  bool onlySeparatesStatements(const Edit &edit);

  /// About three statements. Looking further would let the next error decide between two repairs.
  static constexpr int farEnough = 30;

  /// How many tokens would fit after both the edit and the error, up to farEnough; -1 if the edit
  /// itself does not fit.
  int reach(const Edit &edit);
  void apply(const Edit &edit);

private:
  void lexNext();

  Recogniser recogniser;
  TokenSupply supply;
  std::vector<Token> tokens;
  /// The state before each token, up to the error.
  std::vector<Recogniser::State> states = {Recogniser::initial};
  Nesting nesting;
};

} // namespace duck
