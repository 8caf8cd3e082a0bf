// This builder turns IntroProg's parse tree into the AST. memyself/Builder.cpp shows the idea.
#include "frontend/parse/CommonBuilder.h"

#include <IntroProgLexer.h>
#include <IntroProgParser.h>

namespace duck {
namespace {

using Parser = generated::IntroProgParser;

class Builder : public CommonBuilder<Builder, Parser> {
public:
  explicit Builder(const BuilderInput &input) : CommonBuilder(input) {}
  ast::Program program(Parser::ProgramContext *rule) {
    return {name(rule->ID()), each(rule->declaration(), &Builder::declaration),
            functionsOf(rule, rule->block(),
                        each(rule->locals_()->declaration(), &Builder::declaration))};
  }

  ast::Variable sized(Parser::SizedContext *rule, ir::Type element) {
    ast::Variable result = {name(rule->ID()), element};
    for (Leaf *leaf : rule->INT()) {
      ast::Expr size = literal(leaf->getSymbol());
      result.dimensions.push_back(size.as<ast::Literal>() ? size.as<ast::Literal>()->value.bits
                                                          : 1);
    }
    return result;
  }

  ast::Declaration declaration(Parser::DeclarationContext *rule) {
    ast::Declaration result;
    ir::Type shared = type(rule->type());
    for (Parser::SizedContext *variable : rule->sized())
      result.variables.push_back(sized(variable, shared));
    return result;
  }

  ast::Variable parameter(Parser::ParameterContext *rule) {
    return sized(rule->sized(), type(rule->type()));
  }

  ast::Function function(Parser::FunctionContext *rule) {
    return {name(rule->ID()),
            type(rule->type()),
            each(rule->parameter(), &Builder::parameter),
            each(rule->locals_()->declaration(), &Builder::declaration),
            block(rule->block()),
            span(rule)};
  }

  ast::Statement statement(Parser::StatementContext *rule) {
    Span whole = span(rule);
    if (is(rule->start, "if"))
      return {whole, branch(rule->branch())};
    if (is(rule->start, "print"))
      return {whole, ast::Print{each(rule->printing()->items, &Builder::expression)}};
    if (is(rule->start, "return"))
      return {whole, ast::Return{expression(rule->returning()->expression())}};
    if (is(rule->start, "while")) {
      Parser::WhileLoopContext *loop = rule->whileLoop();
      return {whole, ast::Loop{{}, expression(loop->condition), block(loop->inner)}};
    }
    if (is(rule->start, "for")) {
      Parser::ForLoopContext *loop = rule->forLoop();
      return {whole, ast::Loop{asBlock(loop->first), expression(loop->condition),
                               block(loop->inner), asBlock(loop->step)}};
    }
    return simple(rule->simple());
  }

  /// The grammar lets any expression stand before `=`, so a wrong target is reported here.
  ast::Statement simple(Parser::SimpleContext *rule) {
    ast::Expr first = expression(rule->target);
    if (!rule->stored)
      return {span(rule), ast::ExpressionStatement{std::move(first)}};
    if (first.as<ast::Access>() && is(rule->start, "<ID>"))
      return {span(rule), ast::Assignment{std::move(first), value(rule->stored)}};
    diagnostics.error(first.span, Message::NotAssignable);
    return {span(rule), ast::ExpressionStatement{{first.span}}};
  }

  ast::Assignment assignment(Parser::AssignmentContext *rule) {
    return {access(rule->access()), value(rule->value())};
  }

  ast::Expr value(Parser::ValueContext *rule) {
    if (rule->children.size() == 1)
      return expression(rule->expression());
    return {span(rule), ast::ArrayLiteral{each(rule->value(), &Builder::value)}};
  }

  ast::Expr access(Parser::AccessContext *rule) {
    return {span(rule), ast::Access{name(rule->start), each(rule->indexes, &Builder::expression)}};
  }

  ast::Expr expression(Parser::ExpressionContext *rule) {
    return chain(rule, &Builder::comparison);
  }

  ast::Expr primary(Parser::PrimaryContext *rule) {
    if (is(rule->start, "<ID>"))
      return access(rule->access());
    if (is(rule->start, "$"))
      return call(rule->call());
    if (is(rule->start, "true false"))
      return truth(rule);
    return is(rule->start, "(") ? parenthesised(rule) : literal(rule->start);
  }
};

} // namespace

std::unique_ptr<Grammar> makeIntroProgGrammar(const Dialect &dialect) {
  return std::make_unique<AntlrGrammar<generated::IntroProgLexer, Parser, Builder>>(dialect);
}

} // namespace duck
