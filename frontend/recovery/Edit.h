// An edit changes a stretch of tokens. It can be tried on the grammar before it is made.
#pragma once

#include "frontend/recovery/Cursor.h"

namespace duck::recovery {

/// The edit puts `tokens` in place of those from `from` up to `to`. With none, it only removes.
struct Edit {
  Cursor from;
  Cursor to;
  std::vector<Token> tokens;

  /// Returns whether at least that many of the tokens after the error fit once the edit is made.
  bool fits(int count = 1) const;
  /// A missing `;` or `}` between two statements harms neither.
  bool onlySeparatesStatements() const;
};

/// These make edits that invent tokens. The pattern is read as a sequence, one token for each name.
Edit replacing(Cursor from, Cursor to, TokenKind kind);
Edit replacing(Cursor from, Cursor to, Pattern sequence);
inline Edit replacing(Cursor token, Pattern sequence) {
  return replacing(token, token.next(), sequence);
}
inline Edit inserting(Cursor before, Pattern sequence) {
  return replacing(before, before, sequence);
}

/// Returns the first of the replacements after which that many tokens fit.
std::optional<Edit> firstThatFits(Cursor from, Cursor to, Patterns replacements, int count = 1);

} // namespace duck::recovery
