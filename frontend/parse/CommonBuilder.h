// What the three AST builders share: tokens, and the rules of Common.g4.
#pragma once

#include "frontend/parse/AntlrGrammar.h"
#include "frontend/parse/Literals.h"

namespace duck {

struct BuilderInput {
  const Grammar &grammar;
  const Source &source;
  const std::vector<Token> &tokens;
  Diagnostics &diagnostics;
};

/// `Builder` derives from this, and adds `expression`, `primary` and `statement`.
template <typename Builder, typename Parser> class CommonBuilder : protected BuilderInput {
public:
  /// The statements that are waiting for their block; see StatementHarvest.
  std::unordered_map<const antlr4::ParserRuleContext *, ast::Statement> built;

protected:
  using Rule = antlr4::ParserRuleContext;
  using Leaf = antlr4::tree::TerminalNode;

  const Token &token(antlr4::Token *symbol) const { return tokens[symbol->getTokenIndex()]; }
  const std::string &word(antlr4::Token *symbol) const {
    return grammar.nameOf(token(symbol).kind);
  }
  Span span(Rule *rule) const { return token(rule->start).span.through(token(rule->stop).span); }

  ast::Name name(antlr4::Token *symbol) const {
    const Token &named = token(symbol);
    return {named.isInvented ? "" : source.utf8(named.span), named.span};
  }
  ast::Name name(Leaf *leaf) const { return name(leaf->getSymbol()); }

  ast::Expr variable(Leaf *leaf) const {
    ast::Name named = name(leaf);
    return {named.span, ast::Access{named}};
  }

  /// Applies a member function of the builder to each rule.
  template <typename Context, typename Build>
  auto each(const std::vector<Context *> &rules, Build build) {
    std::vector<std::invoke_result_t<Build, Builder &, Context *>> results;
    results.reserve(rules.size());
    for (Context *rule : rules)
      results.push_back(std::invoke(build, self(), rule));
    return results;
  }

  template <typename Context> ast::Block block(Context *rule) {
    ast::Block result = {{}, token(rule->stop).span};
    result.statements.reserve(rule->children.size() - 2);
    for (const Rule *statement : rule->statement())
      result.statements.push_back(std::move(built.extract(statement).mapped()));
    return result;
  }

  /// The first or last part of a `for`, as a block of one statement.
  template <typename Context> ast::Block asBlock(Context *assignment) {
    ast::Block result;
    if (assignment)
      result.statements.push_back({span(assignment), self().assignment(assignment)});
    return result;
  }

  /// For a rule of the form `operand (operator operand)*`.
  template <typename Context, typename Build>
  ast::Expr chain(Rule *rule, ast::Expr (Build::*operand)(Context *)) {
    auto build = [&](size_t child) {
      return (self().*operand)(static_cast<Context *>(rule->children[child]));
    };
    if (rule->children.size() == 1)
      return build(0);
    ast::Chain result;
    result.operands.reserve(rule->children.size() / 2 + 1);
    result.operands.push_back(build(0));
    for (size_t child = 1; child < rule->children.size(); child += 2) {
      result.operators.push_back(
          operation(static_cast<Leaf *>(rule->children[child])->getSymbol()));
      result.operands.push_back(build(child + 1));
    }
    return {span(rule), std::move(result)};
  }

  ast::Expr comparison(typename Parser::ComparisonContext *rule) {
    return chain(rule, &Builder::sum);
  }
  ast::Expr sum(typename Parser::SumContext *rule) { return chain(rule, &Builder::product); }
  ast::Expr product(typename Parser::ProductContext *rule) { return chain(rule, &Builder::factor); }

  ast::Expr factor(typename Parser::FactorContext *rule) {
    auto *primary = static_cast<typename Parser::PrimaryContext *>(rule->children.back());
    ast::Signed result;
    for (antlr4::Token *sign : rule->signs)
      result.signs.push_back(operation(sign));
    // A minus sign joins the number that follows it, so that the least int can be written.
    const std::string &first = word(primary->start);
    ast::Expr operand;
    if (!result.signs.empty() && result.signs.back().opcode == ir::Opcode::Subtract &&
        (first == "<INT>" || first == "<FLOAT>")) {
      operand = number(primary->start, result.signs.back().span);
      result.signs.pop_back();
    } else {
      operand = self().primary(primary);
    }
    if (result.signs.empty())
      return operand;
    result.operand = std::make_unique<ast::Expr>(std::move(operand));
    return {span(rule), std::move(result)};
  }

  /// A number, character or string.
  ast::Expr literal(antlr4::Token *symbol) {
    const Token &written = token(symbol);
    if (written.isInvented)
      return {written.span};
    if (word(symbol) == "<INT>" || word(symbol) == "<FLOAT>")
      return number(symbol, std::nullopt);
    std::u32string text = unquote(source.text(written.span), Builder::hasEscapes);
    if (word(symbol) == "<CHAR>")
      return {written.span, ast::Literal{{ir::Type::Char, text[0]}}};
    return {written.span, ast::Literal{{ir::Type::String, 0, toUtf8(text)}}};
  }

  ast::Expr truth(Rule *rule, bool value) const {
    return {span(rule), ast::Literal{{ir::Type::Bool, value ? 1 : 0}}};
  }

  ast::Expr parenthesised(typename Parser::PrimaryContext *rule) {
    ast::Expr inner = self().expression(rule->expression());
    inner.span = span(rule);
    return inner;
  }

  ast::Expr call(typename Parser::CallContext *rule) {
    return {span(rule),
            ast::Call{name(rule->ID()), each(rule->expression(), &Builder::expression)}};
  }

  /// For a rule with a condition and one or two blocks.
  template <typename Context>
  ast::If branch(typename Parser::BranchContext *rule, const std::vector<Context *> &blocks) {
    ast::If result = {self().expression(rule->expression()), block(blocks[0])};
    if (blocks.size() == 2)
      result.otherwise = block(blocks[1]);
    return result;
  }

private:
  friend Builder;
  explicit CommonBuilder(const BuilderInput &input) : BuilderInput(input) {}

  Builder &self() { return static_cast<Builder &>(*this); }

  ast::Operator operation(antlr4::Token *symbol) const {
    std::string_view text = word(symbol);
    text = text == "and" || text == "&" ? "&&" : text == "or" || text == "|" ? "||" : text;
    const auto *row = std::ranges::find(ir::opcodeTable, text, &ir::OpcodeInfo::spelling);
    return {static_cast<ir::Opcode>(row - ir::opcodeTable.begin()), token(symbol).span};
  }

  ast::Expr number(antlr4::Token *symbol, std::optional<Span> minus) {
    const Token &written = token(symbol);
    Span whole = minus ? minus->through(written.span) : written.span;
    if (written.isInvented)
      return {whole};
    std::string text = (minus ? "-" : "") + source.utf8(written.span);
    bool isInt = word(symbol) == "<INT>";
    std::optional<ir::Constant> value = isInt ? parseInt(text) : parseFloat(text);
    if (!value) {
      diagnostics.error(whole, isInt ? Message::IntLiteralRange : Message::FloatLiteralRange);
      return {whole};
    }
    // -x is 0 - x, which is never a negative zero.
    if (!isInt && value->asFloat() == 0)
      value = ir::Constant::ofFloat(0);
    return {whole, ast::Literal{*value}};
  }
};

} // namespace duck
