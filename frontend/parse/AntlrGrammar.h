// Joins a generated lexer and parser to the Grammar interface.
#pragma once

#include "frontend/parse/Lexer.h"
#include "frontend/parse/TokenFeed.h"

#include <utility>

namespace duck {

/// Has each statement built as soon as it is parsed, and frees its part of the parse tree. That
/// tree is ten times the size of the AST, and would be most of a large program's memory.
template <typename Parser, typename Builder>
class StatementHarvest : public antlr4::tree::ParseTreeListener {
public:
  StatementHarvest(Parser &parser, Builder &builder)
      : nodes(parser.getTreeTracker()), builder(builder) {}

  void enterEveryRule(antlr4::ParserRuleContext *rule) override {
    if (rule->getRuleIndex() == Parser::RuleStatement)
      outer.push_back(std::exchange(nodes, {}));
  }

  void exitEveryRule(antlr4::ParserRuleContext *rule) override {
    if (rule->getRuleIndex() != Parser::RuleStatement)
      return;
    builder.built.emplace(
        rule, builder.statement(static_cast<typename Parser::StatementContext *>(rule)));
    rule->children = decltype(rule->children)();
    nodes.reset();
    nodes = std::move(outer.back());
    outer.pop_back();
  }

  void visitTerminal(antlr4::tree::TerminalNode * /*node*/) override {}
  void visitErrorNode(antlr4::tree::ErrorNode * /*node*/) override {}

private:
  antlr4::tree::ParseTreeTracker &nodes;
  std::vector<antlr4::tree::ParseTreeTracker> outer;
  Builder &builder;
};

std::vector<std::string> tokenNamesOf(const antlr4::Parser &parser);
Network networkOf(const antlr4::Parser &parser);

template <typename GeneratedLexer, typename Parser, typename Builder>
class AntlrGrammar : public Grammar {
public:
  AntlrGrammar() : lexer(GeneratedLexer(nullptr).getATN()) {
    Parser parser(nullptr);
    define(tokenNamesOf(parser), networkOf(parser));
  }

  TokenSupply lex(const Source &source) const override { return lexer.lex(source.text()); }

  ast::Program build(const Source &source, const std::vector<Token> &tokens,
                     Diagnostics &diagnostics) const override {
    TokenFeed feed(tokens);
    Parser parser(&feed);
    parser.removeErrorListeners();
    parser.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
    // The grammars need at most two tokens of lookahead, so the fast mode is exact.
    parser.template getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::SLL);
    Builder builder({*this, source, tokens, diagnostics});
    StatementHarvest harvest(parser, builder);
    parser.addParseListener(&harvest);
    return builder.program(parser.program());
  }

private:
  /// Its table grows as it is used.
  mutable Lexer lexer;
};

} // namespace duck
