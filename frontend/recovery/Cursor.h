// A cursor is a place among the tokens of a file. Recovery asks it what stands around an error:
//
//     f ( v [ ] )       error.follows({"( ,", "<ID>", "["})    `(` or `,`, a name and `[` precede
//             ^         error.matches({"]", ")"})              `]` and `)` start here
//           error       error.previous().text()                "["
//
// A cursor may move past either end of the file, where every token is endOfFile, so no match needs
// to check its bounds.
#pragma once

#include "frontend/parse/Grammar.h"

#include <set>

namespace duck::recovery {

class TokenBuffer;

using Patterns = std::initializer_list<Pattern>;

/// In a sequence of patterns, this one matches whatever token stands in its place.
inline constexpr Pattern anyToken = "";
inline constexpr Pattern types = "int float char bool string";
inline constexpr Pattern comparisons = "< > <= >= == !=";
inline constexpr Pattern binaryOperators = "+ - * / < > <= >= == != and or";

struct Brackets {
  Pattern open, close;
};
inline constexpr Brackets braces = {"{", "}"};
inline constexpr Brackets parentheses = {"(", ")"};
inline constexpr Brackets squareBrackets = {"[", "]"};
inline constexpr Brackets expressionBrackets = {"( [", ") ]"};

/// A search for a bracket or for the end of a statement stops after this many tokens, which keeps
/// recovery linear. A function of two thousand lines still fits.
inline constexpr size_t searchDistance = 20000;

struct Cursor {
  TokenBuffer *buffer;
  size_t index;

  auto operator<=>(const Cursor &) const = default;
  Cursor next(size_t count = 1) const { return {buffer, index + count}; }
  Cursor previous(size_t count = 1) const { return {buffer, index - count}; }
  /// Moves back as `previous` does, but stops at the first token of the file.
  Cursor backAtMost(size_t count) const { return previous(std::min(index, count)); }

  Token token() const;
  Span span() const { return token().span; }
  /// The span excludes `end`, but always has this token.
  Span spanUpTo(Cursor end) const;
  /// Returns the empty span just after the previous token, where a missing token belongs.
  Span gapBefore() const { return previous().span().after(); }
  std::u32string_view characters() const;
  std::string text() const { return toUtf8(characters()); }
  std::string textUpTo(Cursor end) const;
  uint32_t line() const;
  /// Returns the indentation of the token's line.
  size_t indentation() const;

  bool isEnd() const { return token().kind == endOfFile; }
  bool isInvented() const { return token().isInvented; }
  bool isKeyword() const;
  bool startsLine() const { return line() > previous().line(); }
  bool touchesNext() const { return span().end == next().span().begin; }
  /// Returns 1 for an opening bracket, -1 for a closing one, and 0 for any other token.
  int depthChange(Brackets pair) const { return is(pair.open) ? 1 : is(pair.close) ? -1 : 0; }

  /// Returns whether this token is any of those that the pattern names.
  bool is(Pattern any) const;
  /// Returns whether the tokens from here on match the sequence, one token for each pattern.
  bool matches(Patterns sequence) const;
  /// Returns whether the tokens that end just before this one match.
  bool follows(Patterns sequence) const { return previous(sequence.size()).matches(sequence); }
  bool follows(Pattern any) const { return previous().is(any); }
  /// Moves past as many repetitions of the sequence as start here.
  Cursor pastAll(Patterns sequence) const;

  /// Returns the tokens that the grammar allows in this place, which may not be after the error.
  std::set<TokenKind> expected() const;
  bool expects(Pattern any) const;
  bool expectsStatement() const { return expects("if"); }
  bool expectsValue() const { return expects("<FLOAT>"); }

  /// Finds the first token after the last `;` or brace before this one.
  Cursor statementStart() const;
  /// Finds the first token from here on that is `;`, a brace or the end of the file.
  Cursor statementEnd() const;
  /// Finds the first token after the next block, or after the next `;` if that comes first.
  Cursor pastStatement() const;
  /// Finds the first token on a later line.
  Cursor nextLine() const;
  /// These find the two ends of the innermost pair that is open just before this token.
  std::optional<Cursor> findOpener(Brackets pair) const;
  std::optional<Cursor> findCloser(Brackets pair) const;
};

} // namespace duck::recovery
