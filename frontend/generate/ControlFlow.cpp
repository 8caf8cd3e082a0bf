// The statements that jump. Each shows its quadruples, with `?` for a target that is backpatched.
#include "frontend/generate/Generator.h"

namespace duck {

//     if (e) { A }             e
//                              (GOTOF, t0, _, ?) ---.
//                              A                    |
//                              ...  <---------------'
//
//     if (e) { A }             e
//     else { B }               (GOTOF, t0, _, ?) ---.
//                              A                    |
//                              (GOTO, _, _, ?) -----|--.
//                              B  <-----------------'  |
//                              ...  <------------------'
void Generator::generate(const ast::If &branch, Span /*span*/) {
  Operand condition = valueAs(branch.condition, Type::Bool);
  jumpStack.push(quads.jumpForward(Opcode::GotoIfFalse, condition, branch.condition.span));
  generate(branch.then);
  if (branch.otherwise) {
    uint32_t ifFalse = jumpStack.pop();
    jumpStack.push(quads.jumpForward(Opcode::Goto, {}, branch.then.closingBrace));
    quads.backpatch(ifFalse, quads.nextNumber());
    generate(*branch.otherwise);
  }
  quads.backpatch(jumpStack.pop(), quads.nextNumber());
}

// A `for` is a `while` with a statement before it, and one more at the end of its body.
void Generator::generate(const ast::Loop &loop, Span /*span*/) {
  generate(loop.start);
  if (loop.testsFirst)
    generateWhile(loop);
  else
    generateDoWhile(loop);
}

//     while (e) do { A }       e  <-----------------.
//                              (GOTOF, t0, _, ?) ---|--.
//                              A                    |  |
//                              (GOTO, _, _, top) ---'  |
//                              ...  <------------------'
void Generator::generateWhile(const ast::Loop &loop) {
  jumpStack.push(quads.nextNumber());
  Operand condition = valueAs(loop.condition, Type::Bool);
  jumpStack.push(quads.jumpForward(Opcode::GotoIfFalse, condition, loop.condition.span));

  generate(loop.body);
  generate(loop.step);

  uint32_t exit = jumpStack.pop();
  uint32_t top = jumpStack.pop();
  quads.jumpBack(Opcode::Goto, {}, top, loop.condition.span);
  quads.backpatch(exit, quads.nextNumber());
}

// The only jump goes back, so nothing needs backpatching.
//
//     do { A } while (e);      A  <------------------.
//                              e                     |
//                              (GOTOT, t0, _, top) --'
void Generator::generateDoWhile(const ast::Loop &loop) {
  jumpStack.push(quads.nextNumber());
  generate(loop.body);
  Operand condition = valueAs(loop.condition, Type::Bool);
  quads.jumpBack(Opcode::GotoIfTrue, condition, jumpStack.pop(), loop.condition.span);
}

//     from i = 1 to e do { A }     (=, 1, _, i)
//                                  e
//                                  (=, t0, _, limit.1)     unless e is a constant or a variable
//                                  (<=, i, limit.1, t1)  <--.
//                                  (GOTOF, t1, _, ?) -------|--.
//                                  A                        |  |
//                                  (+, i, 1, t2)            |  |
//                                  (=, t2, _, i)            |  |
//                                  (GOTO, _, _, top) -------'  |
//                                  ...  <----------------------'
void Generator::generate(const ast::Count &count, Span span) {
  generate(count.start, span);
  Span at = count.start.target.span;
  Operand counter = value(count.start.target);
  Operand limit = value(count.limit);
  // `+n` is no plain variable, though it needs no quadruple.
  if (!limit.isConstant() && !count.limit.as<ast::Access>()) {
    Operand kept = quads.addHiddenLocal("limit", quads.typeOf(limit));
    quads.emit(Opcode::Assign, limit, {}, kept, count.limit.span);
    limit = kept;
  }

  jumpStack.push(quads.nextNumber());
  Operand goesOn = operate(Opcode::LessOrEqual, counter, limit, count.limit.span);
  jumpStack.push(quads.jumpForward(Opcode::GotoIfFalse, goesOn, count.limit.span));

  generate(count.body);
  Operand next = operate(Opcode::Add, counter, quads.constant({Type::Int, 1}), at);
  quads.emit(Opcode::Assign, next, {}, counter, at);

  uint32_t exit = jumpStack.pop();
  uint32_t top = jumpStack.pop();
  quads.jumpBack(Opcode::Goto, {}, top, at);
  quads.backpatch(exit, quads.nextNumber());
}

} // namespace duck
