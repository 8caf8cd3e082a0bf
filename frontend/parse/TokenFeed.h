// Gives ANTLR's parser tokens that are already known to fit its grammar.
#pragma once

#include "frontend/parse/Grammar.h"

#include <antlr4-runtime.h>

namespace duck {

/// The parser needs a token's type, and a builder its index. ANTLR's own take eight times the room.
class SlimToken : public antlr4::Token {
public:
  SlimToken(TokenKind kind, uint32_t place) : kind(kind), place(place) {}

  size_t getType() const override { return kind == endOfFile ? EOF : kind; }
  size_t getTokenIndex() const override { return place; }

  std::string getText() const override { return ""; }
  size_t getLine() const override { return 0; }
  size_t getCharPositionInLine() const override { return 0; }
  size_t getChannel() const override { return DEFAULT_CHANNEL; }
  size_t getStartIndex() const override { return 0; }
  size_t getStopIndex() const override { return 0; }
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  antlr4::CharStream *getInputStream() const override { return nullptr; }
  std::string toString() const override { return ""; }

private:
  TokenKind kind;
  uint32_t place;
};

class TokenFeed : public antlr4::TokenStream {
public:
  explicit TokenFeed(const std::vector<Token> &source) {
    tokens.reserve(source.size() + 1);
    for (const Token &token : source)
      tokens.emplace_back(token.kind, tokens.size());
    tokens.emplace_back(endOfFile, tokens.size());
  }

  /// 1 is the next token, and -1 the last one consumed.
  antlr4::Token *LT(ssize_t distance) override {
    ssize_t place = static_cast<ssize_t>(next) + distance - (distance > 0 ? 1 : 0);
    return place < 0 ? nullptr : get(place);
  }
  size_t LA(ssize_t distance) override { return LT(distance)->getType(); }
  antlr4::Token *get(size_t place) const override {
    return &tokens[std::min(place, tokens.size() - 1)];
  }
  void consume() override { next++; }
  size_t index() override { return next; }
  void seek(size_t place) override { next = place; }
  size_t size() override { return tokens.size(); }

  ssize_t mark() override { return 0; }
  void release(ssize_t /*marker*/) override {}
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return ""; }
  std::string getText() override { return ""; }
  std::string getText(const antlr4::misc::Interval & /*interval*/) override { return ""; }
  std::string getText(antlr4::RuleContext * /*rule*/) override { return ""; }
  std::string getText(antlr4::Token * /*first*/, antlr4::Token * /*last*/) override { return ""; }

private:
  mutable std::vector<SlimToken> tokens;
  size_t next = 0;
};

} // namespace duck
