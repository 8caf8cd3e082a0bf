// Nesting has a limit, because the parser and every walk of the tree recurse: a file of nothing but
// `(` would overflow the stack. Brackets are counted on their way out of the lexer, before that.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck {

/// The limit is lowered in a browser, whose stack is small and cannot be chosen.
inline int maxNesting = 1000;

struct NestedTooDeep {
  Span span;
};

class Nesting {
public:
  explicit Nesting(const Grammar &grammar) : grammar(grammar) {}

  /// Throws NestedTooDeep if the token opens one level too many.
  void count(Token token) {
    const std::string &text = grammar.spellingOf(token.kind);
    char symbol = text.size() == 1 ? text[0] : ' ';
    int step = symbol == '{' || symbol == '(' || symbol == '['   ? 1
               : symbol == '}' || symbol == ')' || symbol == ']' ? -1
                                                                 : 0;
    int &open = symbol == '{' || symbol == '}' ? openBlocks : openBrackets;
    open = std::max(open + step, 0);
    if (open > maxNesting)
      throw NestedTooDeep{token.span};
  }

private:
  const Grammar &grammar;
  int openBlocks = 0;
  int openBrackets = 0;
};

} // namespace duck
