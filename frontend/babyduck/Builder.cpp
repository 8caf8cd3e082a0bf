// BabyDuck's parse tree to the AST.
#include "frontend/parse/CommonBuilder.h"

#include <BabyDuckLexer.h>
#include <BabyDuckParser.h>

namespace duck {
namespace {

using Parser = generated::BabyDuckParser;

class Builder : public CommonBuilder<Builder, Parser> {
public:
  explicit Builder(const BuilderInput &input) : CommonBuilder(input) {}
  static constexpr bool hasEscapes = true;

  ast::Program program(Parser::ProgramContext *rule) {
    ast::Program result = {name(rule->ID()), declarations(rule->declaration()),
                           each(rule->function(), &Builder::function)};
    ast::Name main = name(rule->entry);
    result.functions.push_back(
        {.name = main, .body = block(rule->body()), .span = main.span.through(span(rule->body()))});
    return result;
  }

  ir::Type type(Parser::TypeContext *rule) const {
    if (!rule)
      return ir::Type::Void;
    return word(rule->start) == "int" ? ir::Type::Int : ir::Type::Float;
  }

  std::vector<ast::Declaration>
  declarations(const std::vector<Parser::DeclarationContext *> &rules) {
    std::vector<ast::Declaration> results;
    for (Parser::DeclarationContext *rule : rules) {
      if (rule->ID())
        results.push_back(
            {{{.name = name(rule->ID()), .type = type(rule->type()), .isConstant = true}},
             expression(rule->expression())});
      for (Parser::GroupContext *group : rule->group()) {
        ast::Declaration &result = results.emplace_back();
        ir::Type shared = type(group->type());
        for (Leaf *leaf : group->ID())
          result.variables.push_back({name(leaf), shared});
        if (group->expression())
          result.value = expression(group->expression());
      }
    }
    return results;
  }

  ast::Variable parameter(Parser::ParameterContext *rule) {
    return {name(rule->ID()), type(rule->type())};
  }

  ast::Function function(Parser::FunctionContext *rule) {
    return {name(rule->ID()),
            type(rule->type()),
            each(rule->parameter(), &Builder::parameter),
            declarations(rule->declaration()),
            block(rule->body()),
            span(rule)};
  }

  ast::Statement statement(Parser::StatementContext *rule) {
    Span whole = span(rule);
    if (auto *inner = rule->assignment())
      return {whole, assignment(inner)};
    if (auto *inner = rule->branch())
      return {whole, branch(inner, inner->body())};
    if (auto *inner = rule->call())
      return {whole, ast::Evaluation{call(inner)}};
    if (auto *inner = rule->printing())
      return {whole, ast::Print{each(inner->item(), &Builder::item)}};
    if (auto *inner = rule->returning())
      return {whole,
              inner->expression() ? ast::Return{expression(inner->expression())} : ast::Return{}};
    if (auto *inner = rule->whileLoop())
      return {whole, ast::Loop{{}, expression(inner->expression()), block(inner->body())}};
    if (auto *inner = rule->doLoop())
      return {whole,
              ast::Loop{{}, expression(inner->expression()), block(inner->body()), {}, false}};
    Parser::ForLoopContext *loop = rule->forLoop();
    return {whole, ast::Loop{asBlock(loop->assignment(0)), expression(loop->expression()),
                             block(loop->body()), asBlock(loop->assignment(1))}};
  }

  ast::Assignment assignment(Parser::AssignmentContext *rule) {
    return {variable(rule->ID()), expression(rule->expression())};
  }

  ast::Expr item(Parser::ItemContext *rule) {
    return rule->STRING() ? literal(rule->start) : expression(rule->expression());
  }

  ast::Expr expression(Parser::ExpressionContext *rule) {
    return chain(rule, &Builder::conjunction);
  }
  ast::Expr conjunction(Parser::ConjunctionContext *rule) {
    return chain(rule, &Builder::comparison);
  }

  ast::Expr primary(Parser::PrimaryContext *rule) {
    if (rule->start == rule->stop)
      return rule->ID() ? variable(rule->ID()) : literal(rule->start);
    return rule->call() ? call(rule->call()) : parenthesised(rule);
  }
};

} // namespace

const Grammar &babyDuckGrammar() {
  static const AntlrGrammar<generated::BabyDuckLexer, Parser, Builder> grammar;
  return grammar;
}

} // namespace duck
