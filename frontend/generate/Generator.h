// The checked tree to quadruples.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/generate/QuadBuilder.h"
#include "frontend/rules/Dialect.h"

namespace duck {

class Generator {
public:
  Generator(const Source &source, const Dialect &dialect)
      : source(source), dialect(dialect), quads(program, source) {}

  ir::Program generate(const ast::Program &tree, ir::Language language);

private:
  // Generator.cpp: declarations and statements.
  void declare(const ast::Variable &variable, std::vector<ir::Variable> &table) const;
  void initialise(const std::vector<ast::Declaration> &declarations);
  void generate(const ast::Block &block);
  void generate(const ast::Assignment &assignment, Span span);
  void generate(const ast::Evaluation &evaluation, Span span);
  void generate(const ast::Return &exit, Span span);
  void generate(const ast::Print &print, Span span);
  void generate(const ast::Read &read, Span span);
  void generate(const ast::If &branch, Span span);
  void generate(const ast::Loop &loop, Span span);
  void generate(const ast::Count &count, Span span);
  void assignRows(const ast::Variable &array, const ast::Expr &rows);
  void printGathered(const ast::Print &print, Span span);
  uint32_t jumpOn(Opcode opcode, const ast::Expr &condition, uint32_t target = 0);

  // Expressions.cpp.
  /// A plain variable stands for itself, and is only read by the quadruple that uses it.
  Operand value(const ast::Expr &expr);
  Operand valueAs(const ast::Expr &expr, Type type) {
    return quads.convert(value(expr), type, expr.span);
  }
  /// Reads a plain variable now.
  Operand captured(Operand operand, Span span);
  /// The variable, or the address of the element.
  Operand storage(const ast::Access &access);
  Operand operate(Opcode opcode, Operand left, Operand right, Span span);
  Operand applyLogic(const ast::Operator &operation, Operand left, Operand right);
  Operand apply(const ast::Operator &operation, Operand left, Operand right);
  Operand call(const ast::Call &call, Span span, bool wantsResult);
  Operand argument(const ast::Expr &expr, const ast::Variable &parameter);

  const Source &source;
  const Dialect &dialect;
  ir::Program program;
  QuadBuilder quads;
  /// Null in the main program.
  const ast::Function *function = nullptr;
};

} // namespace duck
