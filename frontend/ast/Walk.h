// Visits to the parts of a tree, in the order of the source.
#pragma once

#include "frontend/ast/Ast.h"

#include <functional>

namespace duck::ast {

using ExprVisitor = std::function<void(const Expr &)>;
using StatementVisitor = std::function<void(const Statement &)>;

void forEachChild(const Expr &expr, const ExprVisitor &visit);
/// The expression itself, and all inside it.
void forEachExpr(const Expr &expr, const ExprVisitor &visit);
/// The statement's own outermost expressions, without those of its blocks.
void forEachChild(const Statement &statement, const ExprVisitor &visit);
void forEachBlock(const Statement &statement, const std::function<void(const Block &)> &visit);
/// Nested ones too.
void forEachStatement(const Block &block, const StatementVisitor &visit);
/// Every expression of the program, nested ones too.
void forEachExpr(const Program &program, const ExprVisitor &visit);

/// Visits each variable of a list of declarations, which may be const or not.
template <typename Declarations, typename Visit>
void forEachVariable(Declarations &declarations, Visit visit) {
  for (auto &declaration : declarations)
    for (auto &variable : declaration.variables)
      visit(variable);
}

} // namespace duck::ast
