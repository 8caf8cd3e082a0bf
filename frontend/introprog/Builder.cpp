// IntroProg's parse tree to the AST.
#include "frontend/parse/CommonBuilder.h"

#include <IntroProgLexer.h>
#include <IntroProgParser.h>

namespace duck {
namespace {

using Parser = generated::IntroProgParser;

class Builder : public CommonBuilder<Builder, Parser> {
public:
  explicit Builder(const BuilderInput &input) : CommonBuilder(input) {}
  static constexpr bool hasEscapes = true;

  ast::Program program(Parser::ProgramContext *rule) {
    ast::Program result = {name(rule->ID()), each(rule->declaration(), &Builder::declaration),
                           each(rule->function(), &Builder::function)};
    ast::Name main = name(rule->entry);
    result.functions.push_back(
        {.name = main,
         .locals = each(rule->locals_()->declaration(), &Builder::declaration),
         .body = block(rule->block()),
         .span = main.span.through(span(rule->block()))});
    return result;
  }

  ir::Type type(Parser::TypeContext *rule) const {
    if (!rule)
      return ir::Type::Void;
    const std::string &text = word(rule->start);
    return text == "flotante" ? ir::Type::Float
           : text == "char"   ? ir::Type::Char
           : text == "bool"   ? ir::Type::Bool
                              : ir::Type::Int;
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
    if (auto *inner = rule->simple())
      return simple(inner);
    if (auto *inner = rule->branch())
      return {whole, branch(inner, inner->block())};
    if (auto *inner = rule->printing())
      return {whole, ast::Print{each(inner->expression(), &Builder::expression)}};
    if (auto *inner = rule->returning())
      return {whole, ast::Return{expression(inner->expression())}};
    if (auto *inner = rule->whileLoop())
      return {whole, ast::Loop{{}, expression(inner->expression()), block(inner->block())}};
    Parser::ForLoopContext *loop = rule->forLoop();
    return {whole, ast::Loop{asBlock(loop->first), expression(loop->expression()),
                             block(loop->block()), asBlock(loop->step)}};
  }

  ast::Statement simple(Parser::SimpleContext *rule) {
    ast::Expr first = expression(rule->expression());
    if (!rule->value())
      return {span(rule), ast::Evaluation{std::move(first)}};
    if (first.as<ast::Access>() && word(rule->start) == "<ID>")
      return {span(rule), ast::Assignment{std::move(first), value(rule->value())}};
    diagnostics.error(first.span, Message::NotAssignable);
    return {span(rule), ast::Evaluation{{first.span}}};
  }

  ast::Assignment assignment(Parser::AssignmentContext *rule) {
    return {access(rule->access()), value(rule->value())};
  }

  ast::Expr value(Parser::ValueContext *rule) {
    if (rule->children.size() == 1)
      return expression(rule->expression());
    return {span(rule), ast::Rows{each(rule->value(), &Builder::value)}};
  }

  ast::Expr access(Parser::AccessContext *rule) {
    return {span(rule),
            ast::Access{name(rule->ID()), each(rule->expression(), &Builder::expression)}};
  }

  ast::Expr expression(Parser::ExpressionContext *rule) {
    return chain(rule, &Builder::comparison);
  }

  ast::Expr primary(Parser::PrimaryContext *rule) {
    const std::string &first = word(rule->start);
    if (first == "<ID>")
      return access(rule->access());
    if (first == "$")
      return call(rule->call());
    if (first == "verdadero" || first == "falso")
      return truth(rule, first == "verdadero");
    return first == "(" ? parenthesised(rule) : literal(rule->start);
  }
};

} // namespace

const Grammar &introProgGrammar() {
  static const AntlrGrammar<generated::IntroProgLexer, Parser, Builder> grammar;
  return grammar;
}

} // namespace duck
