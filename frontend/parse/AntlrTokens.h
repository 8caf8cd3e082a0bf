// These functions convert between ANTLR's tokens and ours.
#pragma once

#include "frontend/parse/Tokens.h"

#include <antlr4-runtime.h>

namespace duck {

inline TokenKind kindFor(size_t type) { return type == antlr4::Token::EOF ? endOfFile : type; }

/// ANTLR counts code points, as a Span does, but names a token's last one and not the one after.
/// Its lines count from 1, which leaves line 0 for an invented token.
inline Token fromAntlr(const antlr4::Token &token) {
  return {kindFor(token.getType()),
          token.getLine() == 0,
          {static_cast<uint32_t>(token.getStartIndex()),
           static_cast<uint32_t>(token.getStopIndex() + 1)}};
}

inline std::unique_ptr<antlr4::Token> toAntlr(Token token) {
  auto made = std::make_unique<antlr4::CommonToken>(token.kind == endOfFile ? antlr4::Token::EOF
                                                                            : token.kind);
  made->setLine(token.isInvented ? 0 : 1);
  made->setStartIndex(token.span.begin);
  made->setStopIndex(size_t{token.span.end} - 1);
  return made;
}

/// ANTLR drops a byte order mark at the start, which would shift every offset after it.
inline std::string textForAntlr(const Source &source) {
  std::string text = toUtf8(source.text());
  constexpr std::string_view mark = "\uFEFF";
  return text.starts_with(mark) ? text.replace(0, mark.size(), " ") : text;
}

} // namespace duck
