// This file generates the statements that jump. Quadruples have no nesting, so an `if` or a loop
// becomes a flat list with jumps: GOTO always jumps, GOTOF if its operand is false, and GOTOT if it
// is true. A forward jump is emitted before its target is known, and is backpatched later.
//
// Each function shows its quadruples, with `?` for a target that is backpatched.
#include "frontend/generate/Generator.h"

namespace duck {

void Generator::pushPendingJump(Opcode opcode, Operand condition, Span span) {
  stacks.jumps.push(quads.jumpForward(opcode, condition, span));
  if (log)
    log->amendLast();
}

void Generator::pushLoopStart(Span span) {
  stacks.jumps.push(quads.nextNumber());
  if (log)
    log->note(Step::Action::PushJump, span);
}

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
  pushPendingJump(Opcode::GotoIfFalse, condition, branch.condition.span);
  generate(branch.then);
  if (branch.otherwise) {
    uint32_t ifFalse = stacks.jumps.pop();
    pushPendingJump(Opcode::Goto, {}, branch.then.closingBrace);
    quads.backpatch(ifFalse, branch.then.closingBrace);
    generate(*branch.otherwise);
  }
  quads.backpatch(stacks.jumps.pop(),
                  (branch.otherwise ? *branch.otherwise : branch.then).closingBrace);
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
  pushLoopStart(loop.condition.span);
  Operand condition = valueAs(loop.condition, Type::Bool);
  pushPendingJump(Opcode::GotoIfFalse, condition, loop.condition.span);

  generate(loop.body);
  generate(loop.step);

  uint32_t exit = stacks.jumps.pop();
  uint32_t top = stacks.jumps.pop();
  quads.jumpBack(Opcode::Goto, {}, top, loop.condition.span);
  quads.backpatch(exit, loop.body.closingBrace);
}

// The only jump goes back, so nothing needs backpatching.
//
//     do { A } while (e);      A  <------------------.
//                              e                     |
//                              (GOTOT, t0, _, top) --'
void Generator::generateDoWhile(const ast::Loop &loop) {
  pushLoopStart(loop.body.statements.empty() ? loop.body.closingBrace
                                             : loop.body.statements[0].span);
  generate(loop.body);
  Operand condition = valueAs(loop.condition, Type::Bool);
  quads.jumpBack(Opcode::GotoIfTrue, condition, stacks.jumps.pop(), loop.condition.span);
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
void Generator::generate(const ast::CountedLoop &loop, Span span) {
  generate(loop.start, span);
  Span at = loop.start.target.span;
  Operand counter = value(loop.start.target);
  Operand limit = value(loop.limit);
  // `+n` is no plain variable, though it needs no quadruple.
  if (!limit.isConstant() && !loop.limit.as<ast::Access>()) {
    Operand kept = quads.addHiddenLocal("limit", quads.typeOf(limit));
    quads.emit(Opcode::Assign, limit, {}, kept, loop.limit.span);
    limit = kept;
  }

  pushLoopStart(loop.limit.span);
  Operand goesOn = operate(Opcode::LessOrEqual, counter, limit, loop.limit.span);
  pushPendingJump(Opcode::GotoIfFalse, goesOn, loop.limit.span);

  generate(loop.body);
  Operand next = operate(Opcode::Add, counter, quads.constant({Type::Int, 1}), at);
  quads.emit(Opcode::Assign, next, {}, counter, at);

  uint32_t exit = stacks.jumps.pop();
  uint32_t top = stacks.jumps.pop();
  quads.jumpBack(Opcode::Goto, {}, top, at);
  quads.backpatch(exit, loop.body.closingBrace);
}

} // namespace duck
