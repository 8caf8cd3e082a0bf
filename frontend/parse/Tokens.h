// This file defines tokens, and the patterns by which code names them in any dialect.
#pragma once

#include "frontend/source/Source.h"

#include <algorithm>
#include <functional>

namespace duck {

/// A kind is ANTLR's number for a type of token. It differs from grammar to grammar.
using TokenKind = uint16_t;
inline constexpr TokenKind endOfFile = 0;

struct Token {
  TokenKind kind = endOfFile;
  /// Error recovery made this token up, to get past a syntax error.
  bool isInvented = false;
  Span span;
};

/// A supply gives the next token at each call, and then endOfFile.
using TokenSupply = std::function<Token()>;

/// A token has one name in every language: a keyword its meaning, a symbol its text, and any other
/// its lexer rule. These are the names that code may ask for. A test finds each in some grammar.
inline constexpr std::string_view tokenNames =
    "program main end function const var void int float char bool string "
    "if then else while do for return print read and or true false "
    "Line Turn Size Color Point PenUp PenDown "
    "( ) [ ] { } , ; : $ = + - * / < > <= >= == != "
    "<ID> <INT> <FLOAT> <CHAR> <STRING> <EOF> "
    "<STRAY> <UNCLOSED_STRING> <UNCLOSED_COMMENT> <CURLY_QUOTED> <SINGLE_QUOTED>";

/// Returns whether the test holds for any of the words between spaces.
template <typename Test> constexpr bool anyWord(std::string_view words, Test test) {
  while (!words.empty()) {
    size_t size = std::min(words.find(' '), words.size());
    if (test(words.substr(0, size)))
      return true;
    words.remove_prefix(std::min(size + 1, words.size()));
  }
  return false;
}

/// A pattern lists names of tokens between spaces, such as "if while <ID>". A misspelt name would
/// silently never match, so it does not compile.
class Pattern {
public:
  consteval Pattern(const char *text) : names(text) {
    auto isUnknown = [](std::string_view name) {
      return !anyWord(tokenNames, [&](std::string_view known) { return known == name; });
    };
    if (anyWord(names, isUnknown))
      throw "a name in this pattern is not among tokenNames";
  }

  bool contains(std::string_view name) const {
    return anyWord(names, [&](std::string_view each) { return each == name; });
  }

  std::string_view names;
};

} // namespace duck
