// This builder turns MeMySelf's parse tree into the abstract syntax tree (AST).
//
// The parse tree records how the grammar matched: it has a node for every rule that was used, and
// for every token. The AST keeps only what later stages need. For `i = 1;`:
//
//     parse tree                                                       AST
//
//     statement                                                        Assignment
//       assignment                                                       Access i
//         'i'                                                            Literal 1
//         '='
//         expression > comparison > sum > product > factor > primary
//           '1'
//       ';'
//
// Each function below builds the rule of MeMySelf.g4 that has its name, and calls the functions of
// that rule's parts. CommonBuilder.h has those that the languages share.
#include "frontend/parse/CommonBuilder.h"

#include <MeMySelfLexer.h>
#include <MeMySelfParser.h>

namespace duck {
namespace {

using Parser = generated::MeMySelfParser;

class Builder : public CommonBuilder<Builder, Parser> {
public:
  explicit Builder(const BuilderInput &input) : CommonBuilder(input) {}
  ast::Program program(Parser::ProgramContext *rule) {
    return {name(rule->ID()), variables(rule->variables()), functionsOf(rule, rule->block())};
  }

  std::vector<ast::Declaration> variables(Parser::VariablesContext *rule) {
    return rule ? each(rule->declaration(), &Builder::declaration)
                : std::vector<ast::Declaration>();
  }

  ast::Declaration declaration(Parser::DeclarationContext *rule) {
    ast::Declaration result;
    ir::Type shared = type(rule->type());
    for (Leaf *leaf : rule->ID())
      result.variables.push_back({name(leaf), shared});
    return result;
  }

  ast::Variable parameter(Parser::ParameterContext *rule) {
    return {name(rule->ID()), type(rule->type())};
  }

  ast::Function function(Parser::FunctionContext *rule) {
    return {name(rule->ID()),
            type(rule->type()),
            each(rule->parameter(), &Builder::parameter),
            variables(rule->variables()),
            block(rule->block()),
            span(rule)};
  }

  ast::Statement statement(Parser::StatementContext *rule) {
    Span whole = span(rule);
    // `is` takes the name that a keyword has in every language, so "print" matches `write`.
    if (is(rule->start, "print"))
      return {whole, ast::Print{each(rule->writing()->item(), &Builder::item)}};
    if (auto *inner = rule->assignment())
      return {whole, assignment(inner)};
    if (is(rule->start, "if"))
      return {whole, branch(rule->branch())};
    if (auto *inner = rule->call())
      return {whole, ast::ExpressionStatement{call(inner)}};
    if (auto *inner = rule->drawing())
      return {whole, ast::ExpressionStatement{drawing(inner)}};
    if (auto *inner = rule->reading())
      return {whole, ast::Read{each(inner->targets, &Builder::variable)}};
    if (auto *inner = rule->returning())
      return {whole, ast::Return{expression(inner->expression())}};
    if (auto *inner = rule->whileLoop())
      return {whole, ast::Loop{{}, expression(inner->expression()), block(inner->block())}};
    if (auto *inner = rule->doLoop())
      return {whole,
              ast::Loop{{}, expression(inner->expression()), block(inner->block()), {}, false}};
    Parser::FromLoopContext *loop = rule->fromLoop();
    return {whole, ast::CountedLoop{assignment(loop->assignment()), expression(loop->expression()),
                                    block(loop->block())}};
  }

  /// A drawing statement is a call to a built-in.
  ast::Expr drawing(Parser::DrawingContext *rule) {
    ast::Call result = {name(rule->start)};
    if (rule->expression())
      result.arguments.push_back(expression(rule->expression()));
    if (rule->STRING())
      result.arguments.push_back(literal(rule->STRING()->getSymbol()));
    return {span(rule), std::move(result)};
  }

  ast::Assignment assignment(Parser::AssignmentContext *rule) {
    return {variable(rule->start), expression(rule->expression())};
  }

  ast::Expr item(Parser::ItemContext *rule) {
    return is(rule->start, "<STRING>") ? literal(rule->start) : expression(rule->expression());
  }

  ast::Expr expression(Parser::ExpressionContext *rule) {
    return chain(rule, &Builder::comparison);
  }

  ast::Expr primary(Parser::PrimaryContext *rule) {
    if (is(rule->start, "<ID>"))
      return rule->start == rule->stop ? variable(rule->start) : call(rule);
    if (is(rule->start, "true false"))
      return truth(rule);
    return is(rule->start, "(") ? parenthesised(rule) : literal(rule->start);
  }
};

} // namespace

std::unique_ptr<Grammar> makeMeMySelfGrammar(const Dialect &dialect) {
  return std::make_unique<AntlrGrammar<generated::MeMySelfLexer, Parser, Builder>>(dialect);
}

} // namespace duck
