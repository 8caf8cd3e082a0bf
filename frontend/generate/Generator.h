// The generator translates the checked tree into quadruples as the course does: in one pass, with
// three stacks.
//
// A quadruple is (operator, left, right, result). An expression becomes a row of them, whose
// results are temporaries. Its operands wait on the operand stack and its operators on the operator
// stack, until both sides of an operator are there:
//
//     r = a + b * 2        operands     operators    emitted
//         a + b * 2        a b 2        + *
//                          a t0         +            (*, b, 2, t0)
//                          t1                        (+, a, t0, t1)
//                                                    (=, t1, _, r)
//
// Every operand knows its type, so the operand stack is the course's type stack too.
//
// An `if` or a loop jumps forward, to a quadruple that does not exist yet. Such a jump is emitted
// with an empty target, and its number waits on the jump stack. When the target is reached, the
// number is popped and the target filled in. That is backpatching. Statements nest, so the jump on
// top is always the right one. ControlFlow.cpp shows the pattern of each.
#pragma once

#include "frontend/generate/Generate.h"
#include "frontend/generate/QuadBuilder.h"

namespace duck {

class Generator {
public:
  Generator(const Source &source, const Dialect &dialect, StepLog *log)
      : source(source), dialect(dialect), quads(program, source, log), log(log) {}

  ir::Program generate(const ast::Program &tree, ir::Language language);

private:
  // Generator.cpp builds the function directory, and generates the statements that do not jump.
  void declare(const ast::Variable &variable, std::vector<ir::Variable> &table) const;
  void initialise(const std::vector<ast::Declaration> &declarations);
  void generate(const ast::Block &block);
  void generate(const ast::Assignment &assignment, Span span);
  void assignArrayLiteral(const ast::Variable &array, const ast::Expr &literal);
  void generate(const ast::ExpressionStatement &statement, Span span);
  void generate(const ast::Return &exit, Span span);

  // ControlFlow.cpp generates the statements that jump.
  void generate(const ast::If &branch, Span span);
  void generate(const ast::Loop &loop, Span span);
  void generate(const ast::CountedLoop &loop, Span span);
  /// Emits a jump whose target is not known yet, and pushes its number.
  void pushPendingJump(Opcode opcode, Operand condition, Span span);
  /// Pushes the number of the next quadruple, for a later jump back to it.
  void pushLoopStart(Span span);
  void generateWhile(const ast::Loop &loop);
  void generateDoWhile(const ast::Loop &loop);

  // InputOutput.cpp generates the statements that print and read.
  void generate(const ast::Print &print, Span span);
  void printGathered(const ast::Print &print, Span span);
  void generate(const ast::Read &read, Span span);

  // Expressions.cpp generates expressions. Each `push` emits what computes a value, and leaves that
  // value on the operand stack.
  void push(const ast::Expr &expr);
  void push(const ast::Access &access, Span span);
  void push(const ast::Signed &node, Span span);
  void push(const ast::Chain &chain);
  void pushOperand(Operand operand, Span span);
  void pushOperator(const ast::Operator &operation);
  /// Pops an operator and its two operands, emits its quadruple, and pushes the result.
  void reduce();
  /// Pushes the expression, and pops it again. A plain variable stands for itself, and is only read
  /// by the quadruple that uses it.
  Operand value(const ast::Expr &expr);
  Operand valueAs(const ast::Expr &expr, Type type);
  /// Copies a plain variable into a temporary, so that it is read now and not when it is used.
  Operand captured(Operand operand, Span span);
  /// Returns the variable itself, or for an element, emits what computes its address.
  Operand storage(const ast::Access &access);

  // Operators.cpp emits the quadruple of one operator, after the conversions that it needs.
  Operand apply(const ast::Operator &operation, Operand left, Operand right);
  Operand applyLogic(const ast::Operator &operation, Operand left, Operand right);
  Operand operate(Opcode opcode, Operand left, Operand right, Span span);

  // Calls.cpp generates calls and their arguments.
  Operand call(const ast::Call &call, Span span, bool wantsResult);
  Operand argument(const ast::Expr &expr, const ast::Variable &parameter);

  const Source &source;
  const Dialect &dialect;
  ir::Program program;
  QuadBuilder quads;
  /// This is the function being generated, or null in the main program.
  const ast::Function *function = nullptr;

  Stacks stacks;
  /// The log is null unless the steps of the translation are to be shown.
  StepLog *log;
};

} // namespace duck
