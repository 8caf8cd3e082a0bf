// Parsing turns text into a tree. This file runs ANTLR's usual steps for that:
//
//     characters --lexer--> tokens --parser--> parse tree --builder--> AST
//
// The lexer cuts `i = n+1;` into the tokens `i`, `=`, `n`, `+`, `1` and `;`, and drops spaces and
// comments. The parser matches those to the grammar's rules, and finds an assignment whose value is
// a sum. ANTLR generates both from a language's .g4 file. The parse tree has a node for every rule
// and every token; the builder keeps only what they mean.
//
// Start at `parseAndBuild`, at the end, which joins the steps.
#pragma once

#include "frontend/parse/DialectLexer.h"
#include "frontend/parse/Nesting.h"

namespace duck {

template <typename Lexer, typename Parser, typename Builder> class AntlrGrammar : public Grammar {
public:
  explicit AntlrGrammar(const Dialect &dialect) : Grammar(dialect) { nameTokens(Parser(nullptr)); }

  std::optional<ast::Program> parse(const Source &source, Diagnostics &diagnostics,
                                    std::vector<Token> *kept) const override {
    antlr4::ANTLRInputStream characters(
        isLarge(source) ? textForAntlr(withAsciiStandIns(source, *this)) : textForAntlr(source));
    GuardedLexer lexer(&characters, source, *this, kept);
    try {
      // The builder reports too, and its errors count only if the whole parse succeeds.
      Diagnostics tentative = diagnostics;
      ast::Program program = parseAndBuild(lexer, source, tentative);
      diagnostics = std::move(tentative);
      return program;
    } catch (const antlr4::ParseCancellationException &) {
      return std::nullopt;
    }
  }

  Outline parseTree(const Source &source) const override {
    antlr4::ANTLRInputStream characters(textForAntlr(source));
    DialectLexer<Lexer> lexer(&characters, source, *this);
    antlr4::CommonTokenStream tokens(&lexer);
    Parser parser(&tokens);
    prepare(parser);
    Outline nodes;
    addNodes(*parser.program(), 0, parser, source, nodes);
    return nodes;
  }

  TokenSupply lex(const Source &source) const override {
    auto characters = std::make_shared<antlr4::ANTLRInputStream>(textForAntlr(source));
    auto lexer = std::make_shared<DialectLexer<Lexer>>(characters.get(), source, *this);
    return [characters, lexer] { return fromAntlr(*lexer->nextToken()); };
  }

  ast::Program parseRepaired(const Source &source, const std::vector<Token> &tokens,
                             Diagnostics &diagnostics) const override {
    std::vector<std::unique_ptr<antlr4::Token>> converted;
    std::ranges::transform(tokens, std::back_inserter(converted), toAntlr);
    antlr4::ListTokenSource list(std::move(converted));
    return parseAndBuild(list, source, diagnostics);
  }

  std::unique_ptr<antlr4::Parser> idleParser(Forms forms) const override {
    auto parser = std::make_unique<Parser>(nullptr);
    setForms(*parser, forms);
    return parser;
  }

private:
  /// This lexer also enforces the limit on nesting (Nesting.h), and can keep its tokens.
  class GuardedLexer : public DialectLexer<Lexer> {
  public:
    GuardedLexer(antlr4::CharStream *characters, const Source &source, const Grammar &grammar,
                 std::vector<Token> *kept)
        : DialectLexer<Lexer>(characters, source, grammar), nesting(grammar), kept(kept) {}

    std::unique_ptr<antlr4::Token> nextToken() override {
      std::unique_ptr<antlr4::Token> token = DialectLexer<Lexer>::nextToken();
      nesting.count(fromAntlr(*token));
      if (kept)
        kept->push_back(fromAntlr(*token));
      return token;
    }

  private:
    Nesting nesting;
    std::vector<Token> *kept;
  };

  static void addNodes(antlr4::ParserRuleContext &rule, size_t depth, const Parser &parser,
                       const Source &source, Outline &nodes) {
    nodes.push_back(
        {depth, parser.getRuleNames()[rule.getRuleIndex()], fromAntlr(*rule.start).span});
    for (antlr4::tree::ParseTree *child : rule.children) {
      if (auto *inner = dynamic_cast<antlr4::ParserRuleContext *>(child))
        addNodes(*inner, depth + 1, parser, source, nodes);
      else if (Token token =
                   fromAntlr(*static_cast<antlr4::tree::TerminalNode *>(child)->getSymbol());
               token.kind != endOfFile)
        nodes.push_back({depth + 1, "'" + printable(source.utf8(token.span)) + "'", token.span});
    }
  }

  void prepare(Parser &parser) const {
    setForms(parser, dialect.forms);
    // The first error ends the parse. frontend/recovery has the messages.
    parser.removeErrorListeners();
    parser.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
    // ANTLR's fast SLL mode ignores which rule called the current one. No choice in our grammars
    // depends on that, so the mode is exact.
    parser.template getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::SLL);
  }

  ast::Program parseAndBuild(antlr4::TokenSource &lexer, const Source &source,
                             Diagnostics &diagnostics) const {
    antlr4::CommonTokenStream tokens(&lexer);
    Parser parser(&tokens);
    prepare(parser);
    Builder builder({*this, source, diagnostics});
    EarlyBuilding savingMemory(parser, builder, source);
    return builder.program(parser.program());
  }
};

} // namespace duck
