// This builder turns BabyDuck's parse tree into the AST. memyself/Builder.cpp shows the idea.
#include "frontend/parse/CommonBuilder.h"

#include <BabyDuckLexer.h>
#include <BabyDuckParser.h>

namespace duck {
namespace {

using Parser = generated::BabyDuckParser;

class Builder : public CommonBuilder<Builder, Parser> {
public:
  explicit Builder(const BuilderInput &input) : CommonBuilder(input) {}
  ast::Program program(Parser::ProgramContext *rule) {
    return {name(rule->ID()), declarations(rule->declaration()),
            rule->body() ? functionsOf(rule, rule->body()) : functionsOf(rule, rule->bareBody())};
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
    Parser::BracedContext *braced = rule->braced();
    Parser::BodyContext *body = braced ? braced->body() : rule->body();
    return {name(rule->ID()),
            type(rule->type()),
            each(rule->parameter(), &Builder::parameter),
            declarations(braced ? braced->declaration() : rule->declaration()),
            body ? block(body) : block(braced),
            span(rule)};
  }

  template <typename Context> ast::Block block(Context *rule) {
    ast::Block result = {{}, token(rule->stop).span};
    Parser::SequenceContext *sequence = rule->sequence();
    result.statements.reserve(sequence->children.size());
    append(sequence, result);
    return result;
  }

  /// Brackets around statements only group them, so the tree keeps no trace of the brackets.
  void append(Parser::SequenceContext *rule, ast::Block &result) {
    for (antlr4::tree::ParseTree *child : rule->children) {
      if (auto *inner = dynamic_cast<Parser::StatementContext *>(child))
        result.statements.push_back(statements.takeOr([&] { return statement(inner); }));
      else if (auto *group = dynamic_cast<Parser::SequenceContext *>(child))
        append(group, result);
    }
  }

  ast::Statement statement(Parser::StatementContext *rule) {
    Span whole = span(rule);
    if (is(rule->start, "<ID>")) {
      if (auto *inner = rule->assignment())
        return {whole, assignment(inner)};
      return {whole, ast::ExpressionStatement{call(rule->call())}};
    }
    if (is(rule->start, "if"))
      return {whole, branch(rule->branch())};
    if (is(rule->start, "print"))
      return {whole, ast::Print{each(rule->printing()->item(), &Builder::item)}};
    if (is(rule->start, "return")) {
      Parser::ExpressionContext *value = rule->returning()->value;
      return {whole, value ? ast::Return{expression(value)} : ast::Return{}};
    }
    if (auto *loop = rule->whileLoop())
      return {whole, ast::Loop{{}, expression(loop->condition), block(loop->inner)}};
    if (auto *loop = rule->doLoop())
      return {whole, ast::Loop{{}, expression(loop->condition), block(loop->inner), {}, false}};
    Parser::ForLoopContext *loop = rule->forLoop();
    return {whole, ast::Loop{asBlock(loop->first), expression(loop->condition), block(loop->inner),
                             asBlock(loop->step)}};
  }

  ast::Assignment assignment(Parser::AssignmentContext *rule) {
    return {variable(rule->start), expression(rule->value)};
  }

  ast::Expr item(Parser::ItemContext *rule) {
    return rule->expression() ? expression(rule->expression()) : literal(rule->start);
  }

  ast::Expr expression(Parser::ExpressionContext *rule) {
    return chain(rule, &Builder::conjunction);
  }
  ast::Expr conjunction(Parser::ConjunctionContext *rule) {
    return chain(rule, &Builder::comparison);
  }

  ast::Expr primary(Parser::PrimaryContext *rule) {
    if (rule->start == rule->stop)
      return is(rule->start, "<ID>") ? variable(rule->start) : literal(rule->start);
    return is(rule->start, "(") ? parenthesised(rule) : call(rule);
  }
};

} // namespace

std::unique_ptr<Grammar> makeBabyDuckGrammar(const Dialect &dialect) {
  return std::make_unique<AntlrGrammar<generated::BabyDuckLexer, Parser, Builder>>(dialect);
}

} // namespace duck
