// These functions visit the parts of a tree, in the order of the source.
#pragma once

#include "frontend/ast/Ast.h"

#include <functional>

namespace duck::ast {

using ExprVisitor = std::function<void(const Expr &)>;
using StatementVisitor = std::function<void(const Statement &)>;

void forEachChild(const Expr &expr, const ExprVisitor &visit);
/// Visits the expression itself, and then every expression inside it.
void forEachExpr(const Expr &expr, const ExprVisitor &visit);
/// Visits the statement's own outermost expressions, but not those of its blocks.
void forEachChild(const Statement &statement, const ExprVisitor &visit);
void forEachBlock(const Statement &statement, const std::function<void(const Block &)> &visit);
/// Visits every statement of the block, including those in nested blocks.
void forEachStatement(const Block &block, const StatementVisitor &visit);
/// Visits every expression of the program, including nested ones.
void forEachExpr(const Program &program, const ExprVisitor &visit);

/// Visits each variable of a list of declarations, which may be const or not.
template <typename Declarations, typename Visit>
void forEachVariable(Declarations &declarations, Visit visit) {
  for (auto &declaration : declarations)
    for (auto &variable : declaration.variables)
      visit(variable);
}

} // namespace duck::ast
