#include "ir/analysis/Loops.h"

namespace duck::ir {

FunctionShape::FunctionShape(const Program &program, const Effects &effects,
                             const Function &function, const ControlFlow &flow)
    : function(function), flow(flow), definitions(program, effects, function),
      loopOf(flow.blocks.size()) {
  isStructured = !isHuge(function) && findLoops();
  if (!isStructured) {
    loops.clear();
    loopOf.assign(flow.blocks.size(), std::nullopt);
  }
  for (Loop &loop : loops)
    findCounter(loop);
}

bool FunctionShape::findLoops() {
  // `open` is the innermost loop that the scan is in. Loops open and close like brackets.
  std::optional<uint32_t> open;
  for (uint32_t index = 0; index < flow.blocks.size(); index++) {
    while (open && loops[*open].latch < index)
      open = loops[*open].parent;
    std::optional<uint32_t> around = open;
    for (uint32_t from : flow.blocks[index].predecessors) {
      // Loops do not nest if a jump enters the middle of one, or one outlasts the loop around it.
      if (around && (from < loops[*around].header || from > loops[*around].latch))
        return false;
      if (from < index)
        continue;
      // A jump back makes this block a header, which may have only one latch.
      if (open != around)
        return false;
      open = loops.size();
      loops.push_back({index, from, around});
    }
    loopOf[index] = open;
  }
  return true;
}

int FunctionShape::countChanges(const Loop &loop, Operand variable) const {
  int count = 0;
  for (uint32_t number = flow.blocks[loop.header].begin; number < flow.blocks[loop.latch].end;
       number++)
    count += definitions.effects.mayChange(definitions.program.quads[number], variable) ? 1 : 0;
  return count;
}

bool FunctionShape::changes(const Loop &loop, Operand variable) const {
  return variable.isVariable() && countChanges(loop, variable) > 0;
}

// The header must leave the loop on a comparison of an int, whose only change in the loop is
// `i = i + x` or `i = i - x` in the latch. Every iteration that jumps back then runs that
// increment.
void FunctionShape::findCounter(Loop &loop) const {
  const Program &program = definitions.program;
  const Block &header = flow.blocks[loop.header];
  const Block &latch = flow.blocks[loop.latch];
  const Quad &exit = program.quads[header.end - 1];
  if (exit.opcode != Opcode::GotoIfFalse || exit.result.index < latch.end ||
      !exit.left.isTemporary())
    return;
  uint32_t tested = definitions.numberOf(exit.left);
  const Quad &test = program.quads[tested];
  if (!isComparison(test.opcode) || !test.left.isVariable() ||
      program.typeOf(function, test.left) != Type::Int || countChanges(loop, test.left) != 1)
    return;

  for (uint32_t number = latch.begin; number + 1 < latch.end; number++) {
    const Quad &quad = program.quads[number];
    const Quad &next = program.quads[number + 1];
    if ((quad.opcode == Opcode::Add || quad.opcode == Opcode::Subtract) && quad.left == test.left &&
        next.opcode == Opcode::Assign && next.left == quad.result && next.result == test.left) {
      loop.counter = test.left;
      loop.increment = number;
    }
  }
  if (loop.counter.isNone() || (test.opcode != Opcode::Less && test.opcode != Opcode::LessOrEqual))
    return;
  std::optional<Linear> limit = definitions.asLinear(test.right, tested, header.end);
  if (limit && !changes(loop, limit->base))
    loop.last = Linear{limit->base, limit->offset - (test.opcode == Opcode::Less ? 1 : 0)};
}

} // namespace duck::ir
