// Joins a generated lexer and parser to the Grammar interface.
#pragma once

#include "frontend/parse/Grammar.h"

#include <antlr4-runtime.h>

namespace duck {

/// Gives the lexer text that is already decoded.
class CharacterFeed : public antlr4::ANTLRInputStream {
public:
  explicit CharacterFeed(std::u32string_view text) { _data = text; }
};

/// Gives the parser tokens that are already known to fit.
class TokenFeed : public antlr4::TokenSource {
public:
  explicit TokenFeed(const std::vector<Token> &tokens) : tokens(tokens) {}

  std::unique_ptr<antlr4::Token> nextToken() override;
  size_t getLine() const override { return 0; }
  size_t getCharPositionInLine() override { return 0; }
  antlr4::CharStream *getInputStream() override { return nullptr; }
  std::string getSourceName() override { return ""; }
  antlr4::TokenFactory<antlr4::CommonToken> *getTokenFactory() override { return nullptr; }

private:
  const std::vector<Token> &tokens;
  size_t next = 0;
};

std::vector<std::string> tokenNamesOf(const antlr4::Parser &parser);
Network networkOf(const antlr4::Parser &parser);
Token nextToken(antlr4::Lexer &lexer);

template <typename Lexer, typename Parser, typename Builder> class AntlrGrammar : public Grammar {
public:
  AntlrGrammar() {
    Parser parser(nullptr);
    define(tokenNamesOf(parser), networkOf(parser));
  }

  TokenSupply lex(const Source &source) const override {
    struct Lexing {
      CharacterFeed characters;
      Lexer lexer{&characters};
      explicit Lexing(std::u32string_view text) : characters(text) {}
    };
    return [state = std::make_shared<Lexing>(source.text())] { return nextToken(state->lexer); };
  }

  ast::Program build(const Source &source, const std::vector<Token> &tokens,
                     Diagnostics &diagnostics) const override {
    TokenFeed feed(tokens);
    antlr4::BufferedTokenStream stream(&feed);
    Parser parser(&stream);
    parser.removeErrorListeners();
    parser.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
    // The grammars need at most two tokens of lookahead, so the fast mode is exact.
    parser.template getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::SLL);
    return Builder({*this, source, tokens, diagnostics}).program(parser.program());
  }
};

} // namespace duck
