// This file labels each node of the AST, for `--emit=ast` and the explorer.
#include "frontend/ast/Walk.h"
#include "ir/text/Spelling.h"

namespace duck::ast {
namespace {

std::string spell(const std::vector<Operator> &operators) {
  std::string text;
  for (const Operator &each : operators)
    text += " " + std::string(ir::info(each.opcode).spelling);
  return text;
}

std::string label(const Expr &expr) {
  std::string text =
      std::visit(Match{
                     [](const Invalid &) -> std::string { return "invalid"; },
                     [](const Literal &node) { return "literal " + ir::spellConstant(node.value); },
                     [](const Access &node) {
                       return (node.indexes.empty() ? "variable " : "element ") + node.name.text;
                     },
                     [](const Call &node) { return "call " + node.name.text; },
                     [](const Signed &node) { return "unary" + spell(node.signs); },
                     [](const Chain &node) { return "binary" + spell(node.operators); },
                     [](const ArrayLiteral &) -> std::string { return "rows"; },
                 },
                 expr.node);
  return expr.type ? text + " : " + std::string(ir::nameOf(*expr.type)) : text;
}

const char *label(const Statement &statement) {
  return std::visit(
      Match{
          [](const Assignment &) { return "assign"; },
          [](const ExpressionStatement &) { return "evaluate"; },
          [](const Return &) { return "return"; },
          [](const Print &) { return "print"; },
          [](const Read &) { return "read"; },
          [](const If &) { return "if"; },
          [](const Loop &loop) {
            return !loop.step.statements.empty() ? "for" : loop.testsFirst ? "while" : "do-while";
          },
          [](const CountedLoop &) { return "count"; },
      },
      statement.node);
}

class AstPrinter {
public:
  Outline nodes;

  void put(const Program &program) {
    line(0, "program " + program.name.text, program.name.span);
    put(1, program.globals);
    for (const Function &function : program.functions) {
      line(1, "function " + function.name.text + " : " + std::string(ir::nameOf(function.result)),
           function.name.span);
      for (const Variable &parameter : function.parameters)
        put(2, "parameter ", parameter);
      put(2, function.locals);
      put(2, "body", function.body);
    }
  }

private:
  void line(size_t depth, const std::string &text, Span span) {
    nodes.push_back({depth, text, span});
  }

  void put(size_t depth, const std::string &kind, const Variable &variable) {
    line(depth,
         kind + variable.name.text + " : " +
             ir::spellType({"", variable.type, variable.dimensions}),
         variable.name.span);
  }

  void put(size_t depth, const std::vector<Declaration> &declarations) {
    for (const Declaration &declaration : declarations) {
      for (const Variable &variable : declaration.variables)
        put(depth, variable.isConstant ? "const " : "var ", variable);
      if (declaration.value)
        put(depth + 1, *declaration.value);
    }
  }

  void put(size_t depth, const Expr &expr) {
    line(depth, label(expr), expr.span);
    forEachChild(expr, [&](const Expr &child) { put(depth + 1, child); });
  }

  void put(size_t depth, const char *role, const Block &block) {
    if (block.statements.empty())
      return;
    line(depth, role, block.statements.front().span);
    for (const Statement &statement : block.statements)
      put(depth + 1, statement);
  }

  void put(size_t depth, const Statement &statement) {
    line(depth++, label(statement), statement.span);
    const auto *loop = statement.as<Loop>();
    if (loop)
      put(depth, "start", loop->start);
    forEachChild(statement, [&](const Expr &child) { put(depth, child); });
    if (const auto *branch = statement.as<If>()) {
      put(depth, "then", branch->then);
      if (branch->otherwise)
        put(depth, "else", *branch->otherwise);
    } else if (loop) {
      put(depth, "step", loop->step);
      put(depth, "body", loop->body);
    } else if (const auto *counted = statement.as<CountedLoop>()) {
      put(depth, "body", counted->body);
    }
  }
};

} // namespace

Outline outline(const Program &program) {
  AstPrinter printer;
  printer.put(program);
  return std::move(printer.nodes);
}

} // namespace duck::ast
