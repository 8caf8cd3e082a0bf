#include "frontend/ast/Walk.h"

#include <algorithm>

namespace duck::ast {

void forEachChild(const Expr &expr, const ExprVisitor &visit) {
  auto all = [&](const std::vector<Expr> &children) {
    std::ranges::for_each(children, std::cref(visit));
  };
  std::visit(Match{
                 [&](const Access &access) { all(access.indexes); },
                 [&](const Call &call) { all(call.arguments); },
                 [&](const Signed &node) { visit(*node.operand); },
                 [&](const Chain &chain) { all(chain.operands); },
                 [&](const ArrayLiteral &literal) { all(literal.items); },
                 [](const auto &) {},
             },
             expr.node);
}

void forEachExpr(const Expr &expr, const ExprVisitor &visit) {
  visit(expr);
  forEachChild(expr, [&](const Expr &child) { forEachExpr(child, visit); });
}

void forEachChild(const Statement &statement, const ExprVisitor &visit) {
  auto both = [&](const Assignment &assignment) {
    visit(assignment.target);
    visit(assignment.value);
  };
  std::visit(Match{
                 both,
                 [&](const ExpressionStatement &node) { visit(node.value); },
                 [&](const Return &node) {
                   if (node.value)
                     visit(*node.value);
                 },
                 [&](const Print &node) { std::ranges::for_each(node.items, std::cref(visit)); },
                 [&](const Read &node) { std::ranges::for_each(node.targets, std::cref(visit)); },
                 [&](const If &node) { visit(node.condition); },
                 [&](const Loop &node) { visit(node.condition); },
                 [&](const CountedLoop &node) {
                   both(node.start);
                   visit(node.limit);
                 },
             },
             statement.node);
}

void forEachBlock(const Statement &statement, const std::function<void(const Block &)> &visit) {
  if (const auto *branch = statement.as<If>()) {
    visit(branch->then);
    if (branch->otherwise)
      visit(*branch->otherwise);
  } else if (const auto *loop = statement.as<Loop>()) {
    visit(loop->start);
    visit(loop->body);
    visit(loop->step);
  } else if (const auto *counted = statement.as<CountedLoop>()) {
    visit(counted->body);
  }
}

void forEachStatement(const Block &block, const StatementVisitor &visit) {
  for (const Statement &statement : block.statements) {
    visit(statement);
    forEachBlock(statement, [&](const Block &inner) { forEachStatement(inner, visit); });
  }
}

void forEachExpr(const Program &program, const ExprVisitor &visit) {
  ExprVisitor deeply = [&](const Expr &expr) { forEachExpr(expr, visit); };
  auto initialValues = [&](const std::vector<Declaration> &declarations) {
    for (const Declaration &declaration : declarations)
      if (declaration.value)
        deeply(*declaration.value);
  };
  initialValues(program.globals);
  for (const Function &function : program.functions) {
    initialValues(function.locals);
    forEachStatement(function.body, [&](const Statement &each) { forEachChild(each, deeply); });
  }
}

} // namespace duck::ast
