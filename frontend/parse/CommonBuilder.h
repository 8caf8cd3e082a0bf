// The three AST builders share this code for names, literals, blocks, and the rules of Common.g4.
//
// A builder has one function for each rule of its grammar. It takes that rule's node in the parse
// tree, which ANTLR calls a context, and returns a node of the AST. So for
//
//     whileLoop : 'while' '(' condition=expression ')' inner=body ;
//
// it builds the `condition` and the `inner` body, and forgets the keyword and the parentheses.
#pragma once

#include "frontend/parse/AntlrGrammar.h"
#include "frontend/parse/Literals.h"

namespace duck {

struct BuilderInput {
  const Grammar &grammar;
  const Source &source;
  Diagnostics &diagnostics;
};

/// Each grammar has its own generated classes, even for the rules that it imports, so this is a
/// template. `Builder` derives from it, and adds `expression`, `primary`, `statement` and
/// `function`.
template <typename Builder, typename Parser> class CommonBuilder : protected BuilderInput {
public:
  /// These hold the nodes that were built early, which happens only in a large file; see
  /// LargeFiles.h.
  Prebuilt<ast::Statement> statements;
  Prebuilt<ast::Function> functions;

protected:
  using Rule = antlr4::ParserRuleContext;
  using Leaf = antlr4::tree::TerminalNode;

  static Token token(antlr4::Token *symbol) { return fromAntlr(*symbol); }
  bool is(antlr4::Token *symbol, Pattern pattern) const {
    return grammar.is(kindFor(symbol->getType()), pattern);
  }

  Span span(Rule *rule) const { return token(rule->start).span.through(token(rule->stop).span); }

  ast::Name name(antlr4::Token *symbol) const {
    Token named = token(symbol);
    return {named.isInvented ? "" : source.utf8(named.span), named.span};
  }
  ast::Name name(Leaf *leaf) const { return name(leaf->getSymbol()); }

  ast::Expr variable(antlr4::Token *symbol) const {
    return {token(symbol).span, ast::Access{name(symbol)}};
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
    result.statements.reserve(rule->statements.size());
    for (auto *inner : rule->statements)
      result.statements.push_back(statements.takeOr([&] { return self().statement(inner); }));
    return result;
  }

  /// Builds the program's functions, and then `main` as one more. If the program leaves that word
  /// out, the opening brace of its body stands for it.
  template <typename Context>
  std::vector<ast::Function> functionsOf(typename Parser::ProgramContext *rule, Context *body,
                                         std::vector<ast::Declaration> &&locals = {}) {
    std::vector<ast::Function> results;
    for (auto *inner : rule->function())
      results.push_back(functions.takeOr([&] { return self().function(inner); }));
    ast::Name main = rule->entry ? name(rule->entry) : ast::Name{"main", token(body->start).span};
    results.push_back({.name = main,
                       .locals = std::move(locals),
                       .body = self().block(body),
                       .span = main.span.through(span(body))});
    return results;
  }

  /// A function that names no type has no result.
  ir::Type type(typename Parser::TypeContext *rule) const {
    if (!rule)
      return ir::Type::Void;
    return is(rule->start, "int")      ? ir::Type::Int
           : is(rule->start, "float")  ? ir::Type::Float
           : is(rule->start, "char")   ? ir::Type::Char
           : is(rule->start, "string") ? ir::Type::String
                                       : ir::Type::Bool;
  }

  /// Builds the first or last part of a `for`, as a block of one statement.
  template <typename Context> ast::Block asBlock(Context *assignment) {
    ast::Block result;
    if (assignment)
      result.statements.push_back({span(assignment), self().assignment(assignment)});
    return result;
  }

  /// Builds a rule of the form `operand (operator operand)*`. A lone operand needs no chain.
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
    ast::Expr operand;
    if (!result.signs.empty() && result.signs.back().opcode == ir::Opcode::Subtract &&
        is(primary->start, "<INT> <FLOAT>")) {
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

  /// Builds a number, a character or a string.
  ast::Expr literal(antlr4::Token *symbol) {
    Token written = token(symbol);
    if (written.isInvented)
      return {written.span};
    if (is(symbol, "<INT> <FLOAT>"))
      return number(symbol, std::nullopt);
    std::u32string text = unquote(source.text(written.span), grammar.dialect.syntax->hasEscapes);
    if (is(symbol, "<CHAR>"))
      return {written.span, ast::Literal{{ir::Type::Char, text[0]}}};
    return {written.span, ast::Literal{{ir::Type::String, 0, toUtf8(text)}}};
  }

  ast::Expr truth(Rule *rule) const {
    return {span(rule), ast::Literal{{ir::Type::Bool, is(rule->start, "true") ? 1 : 0}}};
  }

  ast::Expr parenthesised(typename Parser::PrimaryContext *rule) {
    ast::Expr inner = self().expression(rule->expression());
    inner.span = span(rule);
    return inner;
  }

  /// Builds a call from a rule that has a name and its arguments.
  template <typename Context> ast::Expr call(Context *rule) {
    return {span(rule),
            ast::Call{name(rule->ID()), each(rule->arguments()->values, &Builder::expression)}};
  }

  ast::If branch(typename Parser::BranchContext *rule) {
    ast::If result = {self().expression(rule->condition), self().block(rule->then)};
    if (rule->otherwise)
      result.otherwise = self().block(rule->otherwise);
    return result;
  }

private:
  friend Builder;
  explicit CommonBuilder(const BuilderInput &input) : BuilderInput(input) {}

  Builder &self() { return static_cast<Builder &>(*this); }

  ast::Operator operation(antlr4::Token *symbol) const {
    std::string_view text = is(symbol, "and") ? "&&"
                            : is(symbol, "or")
                                ? "||"
                                : std::string_view(grammar.nameOf(token(symbol).kind));
    auto row = std::ranges::find(ir::opcodeTable, text, &ir::OpcodeInfo::spelling);
    return {static_cast<ir::Opcode>(row - ir::opcodeTable.begin()), token(symbol).span};
  }

  ast::Expr number(antlr4::Token *symbol, std::optional<Span> minus) {
    Token written = token(symbol);
    Span whole = minus ? minus->through(written.span) : written.span;
    if (written.isInvented)
      return {whole};
    std::string text = (minus ? "-" : "") + source.utf8(written.span);
    bool isInt = is(symbol, "<INT>");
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
