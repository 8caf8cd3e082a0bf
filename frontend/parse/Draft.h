// The tokens of a file while its syntax errors are being repaired.
#pragma once

#include "frontend/parse/Recogniser.h"

namespace duck {

inline constexpr int maxNesting = 1000;

/// Replaces the tokens from `from` up to `to`.
struct Edit {
  size_t from;
  size_t to;
  std::vector<Token> tokens;
};

/// Thrown when the lexer passes maxNesting, since the parser recurses.
struct NestedTooDeep {
  Span span;
};

class Draft {
public:
  /// Bounds the searches for a bracket or for the end of a statement.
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
  /// `names` are those of Grammar::nameOf, separated by spaces.
  bool is(size_t index, std::string_view names);
  /// Whether nothing stands between this token and the next.
  bool touchesNext(size_t index) { return span(index).end == span(index + 1).begin; }

  /// For a token up to the error: what could stand in its place.
  std::set<TokenKind> expected(size_t index) const { return recogniser.expected(states[index]); }
  bool expects(size_t index, std::string_view names);
  bool expectsStatement(size_t index) { return expects(index, "if si"); }

  /// The first token after the `;` or brace before `index`.
  size_t statementStart(size_t index);
  /// The first token from `index` on that is `;`, a brace or the end.
  size_t statementEnd(size_t index);
  /// The bracket that is open at `index`, and the one that closes an open one.
  std::optional<size_t> findOpener(size_t index, std::string_view open, std::string_view close);
  std::optional<size_t> findCloser(size_t index, std::string_view open, std::string_view close);
  /// Whether the file closes as many braces as it opens. Far from its end, this is assumed.
  bool areBracesBalanced();

  /// An edit that puts made-up tokens, given by name, in place of some.
  Edit replacing(size_t from, size_t to, std::string_view names);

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
  /// By token kind: 1 if it opens a block or bracket, -1 if it closes one.
  std::unordered_map<TokenKind, std::pair<int *, int>> nesting;
  int openBlocks = 0;
  int openBrackets = 0;
};

} // namespace duck
