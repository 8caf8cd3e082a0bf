// The buffer holds the tokens of a file while its syntax errors are being repaired. It keeps the
// recogniser's state before each token, so an edit is tried without parsing from the start.
#pragma once

#include "frontend/parse/Nesting.h"
#include "frontend/recovery/Edit.h"
#include "frontend/recovery/Recogniser.h"

namespace duck::recovery {

class TokenBuffer {
public:
  TokenBuffer(const Grammar &grammar, const Source &source);

  const Grammar &grammar;
  const Source &source;
  Recogniser recogniser;

  /// Goes on to the first token that does not fit. It returns false if there is none within that
  /// many tokens.
  bool findError(size_t within = SIZE_MAX);
  Cursor error() { return {this, states.size() - 1}; }
  Cursor first() { return {this, 0}; }
  std::vector<Token> takeTokens() { return std::move(tokens); }

  /// Tokens are lexed when they are asked for, so a hopeless file is given up early. Past the end
  /// of the file, and before its start, this gives endOfFile.
  Token token(size_t index);
  /// These tell what could stand in the place of a token, up to the error.
  std::set<TokenKind> expected(size_t index) { return recogniser.expected(states[index]); }
  bool expects(size_t index, TokenKind kind);
  /// Returns the recogniser's state before a token, up to the error.
  Recogniser::State stateBefore(Cursor token) const { return states[token.index]; }
  /// Returns whether the file closes as many braces as it opens. Far from its end, this is assumed.
  bool areBracesBalanced();

  /// An edit is judged by about three statements. Looking further would let the next error decide
  /// between two repairs.
  static constexpr int maxReach = 30;

  /// Counts the tokens that would fit after both the edit and the error, up to maxReach. The count
  /// is -1 if the edit itself does not fit.
  int reach(const Edit &edit);
  /// Makes the edit, and returns the one that takes it back.
  Edit apply(const Edit &edit);

private:
  void lexNext();

  TokenSupply supply;
  std::vector<Token> tokens;
  /// There is one state before each token, up to the error.
  std::vector<Recogniser::State> states = {Recogniser::initial};
  Nesting nesting;
};

} // namespace duck::recovery
