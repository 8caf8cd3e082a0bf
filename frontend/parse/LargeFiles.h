// This file halves the time and the memory that parsing a large source takes. A source of ordinary
// size meets none of it, so a first reading can skip it.
//
// ANTLR frees no token and no node of the parse tree before the parser is destroyed. So a large
// file gets smaller tokens, and each of its statements and functions is built as soon as it has
// been parsed, which lets that part of the parse tree go. And ANTLR's lexer takes a hundred times
// as long over a character beyond ASCII, so it is given stand-ins for those.
#pragma once

#include "frontend/parse/Grammar.h"
#include "frontend/source/Decode.h"

#include <antlr4-runtime.h>

#include <deque>
#include <unordered_map>
#include <utility>

namespace duck {

/// Below this many characters, all that ANTLR keeps takes a few megabytes.
inline bool isLarge(const Source &source) { return source.text().size() > 50000; }

/// Returns an almost wholly ASCII text that, for a valid program, has the same tokens in the same
/// places. Builders read the tokens' text from the source, so they never see the stand-ins.
inline Source withAsciiStandIns(const Source &source, const Grammar &grammar) {
  std::unordered_map<char32_t, char32_t> known;
  auto standInFor = [&](char32_t character) {
    auto [entry, isNew] = known.try_emplace(character);
    if (isNew) {
      TokenKind kind = grammar.lex(Source("", {U' ', character}))().kind;
      // No keyword has a Z, and `@` fits only in a string or a comment.
      entry->second = kind == endOfFile ? U' ' : grammar.is(kind, "<ID>") ? U'Z' : U'@';
    }
    return entry->second;
  };
  std::u32string text(source.text());
  std::ranges::transform(text, text.begin(),
                         [&](char32_t each) { return each < 0x80 ? each : standInFor(each); });
  // A keyword such as `función` gets its accent back. Within a name or a string, that does no harm.
  for (const std::string &word : grammar.vocabulary()) {
    std::u32string keyword = decode(word);
    if (keyword.size() < word.size())
      for (size_t at = 0; (at = source.text().find(keyword, at)) != std::u32string::npos; at++)
        text.replace(at, keyword.size(), keyword);
  }
  return {"", std::move(text)};
}

/// This token holds only what the parser and the builders ask for, in a fifth of the room of
/// ANTLR's CommonToken.
class CompactToken : public antlr4::Token {
public:
  CompactToken(size_t type, size_t begin, size_t end) : type(type), begin(begin), end(end) {}

  size_t getType() const override { return type; }
  size_t getStartIndex() const override { return begin; }
  size_t getStopIndex() const override { return end - 1; }
  size_t getChannel() const override { return DEFAULT_CHANNEL; }
  size_t getLine() const override { return 1; }
  size_t getCharPositionInLine() const override { return begin; }
  size_t getTokenIndex() const override { return INVALID_INDEX; }
  std::string getText() const override { return ""; }
  std::string toString() const override { return ""; }
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  antlr4::CharStream *getInputStream() const override { return nullptr; }

private:
  uint32_t type, begin, end;
};

template <typename Lexer> class CompactLexer : public Lexer {
public:
  CompactLexer(antlr4::CharStream *characters, const Source &source)
      : Lexer(characters), compacts(isLarge(source)) {}

  using Lexer::emit;
  antlr4::Token *emit() override {
    if (!compacts)
      return Lexer::emit();
    emit(std::make_unique<CompactToken>(this->type, this->tokenStartCharIndex,
                                        this->getCharIndex()));
    return this->token.get();
  }

private:
  bool compacts;
};

/// This holds the nodes that were built early, in the order of the source. Those inside a rule are
/// the last ones when that rule ends, and its builder takes them in that same order.
template <typename Node> struct Prebuilt {
  std::deque<Node> nodes;
  size_t next = 0;

  template <typename Build> Node takeOr(Build build) {
    return next < nodes.size() ? std::move(nodes[next++]) : build();
  }
};

template <typename Parser, typename Builder>
class EarlyBuilding : public antlr4::tree::ParseTreeListener {
public:
  EarlyBuilding(Parser &parser, Builder &builder, const Source &source)
      : nodes(parser.getTreeTracker()), builder(builder) {
    if (isLarge(source))
      parser.addParseListener(this);
  }

  /// The parser's tracker owns every node. An empty one takes its place, to own just this rule's.
  void enterEveryRule(antlr4::ParserRuleContext *rule) override {
    if (isBuiltEarly(rule))
      open.push_back({std::exchange(nodes, {}), builder.statements.nodes.size()});
  }

  void exitEveryRule(antlr4::ParserRuleContext *rule) override {
    if (!isBuiltEarly(rule))
      return;
    // A rule is also left when a syntax error is thrown through it.
    if (std::uncaught_exceptions() == 0)
      build(rule, open.back().firstStatement);
    rule->children = decltype(rule->children)();
    nodes.reset();
    nodes = std::move(open.back().outerNodes);
    open.pop_back();
  }

  void visitTerminal(antlr4::tree::TerminalNode * /*node*/) override {}
  void visitErrorNode(antlr4::tree::ErrorNode * /*node*/) override {}

private:
  static bool isBuiltEarly(const antlr4::ParserRuleContext *rule) {
    return rule->getRuleIndex() == Parser::RuleStatement ||
           rule->getRuleIndex() == Parser::RuleFunction;
  }

  void build(antlr4::ParserRuleContext *rule, size_t firstStatement) {
    std::deque<ast::Statement> &statements = builder.statements.nodes;
    builder.statements.next = firstStatement;
    if (rule->getRuleIndex() == Parser::RuleFunction) {
      builder.functions.nodes.push_back(
          builder.function(static_cast<typename Parser::FunctionContext *>(rule)));
      statements.resize(firstStatement);
    } else {
      ast::Statement whole =
          builder.statement(static_cast<typename Parser::StatementContext *>(rule));
      statements.resize(firstStatement);
      statements.push_back(std::move(whole));
    }
    builder.statements.next = 0;
  }

  struct OpenRule {
    antlr4::tree::ParseTreeTracker outerNodes;
    size_t firstStatement;
  };

  antlr4::tree::ParseTreeTracker &nodes;
  std::vector<OpenRule> open;
  Builder &builder;
};

} // namespace duck
