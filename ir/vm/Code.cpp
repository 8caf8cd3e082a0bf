#include "ir/vm/Code.h"

#include "ir/Layout.h"
#include "ir/analysis/CallBudget.h"
#include "ir/analysis/CalledBuiltins.h"
#include "ir/analysis/Definitions.h"

#include <algorithm>

namespace duck::vm {

using namespace ir;

namespace {

/// Gives each temporary a cell, and reuses the cell once the temporary has been read for the last
/// time. Deep recursion would otherwise pay for every temporary of the function. This is
/// linear-scan register allocation, with as many registers as it asks for:
///
///     (*, b, c, t0)      t0 takes a new cell
///     (+, a, t0, t1)     t1 takes a second one, and t0's is spare
///     (-, t1, d, t2)     t2 takes t0's
std::vector<uint32_t> placeTemporaries(const Program &program, const Function &function,
                                       uint32_t &frameSize) {
  std::vector<uint32_t> lastUse = findLastUses(program, function);
  std::vector<uint32_t> cells(lastUse.size());
  std::vector<uint32_t> spare;
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    if (quad.written().isTemporary()) {
      if (spare.empty())
        spare.push_back(frameSize++);
      cells[quad.result.index] = spare.back();
      spare.pop_back();
    }
    for (Operand operand : quad.fields()) {
      if (operand.isTemporary() && lastUse[operand.index] == number) {
        spare.push_back(cells[operand.index]);
        // Forgetting the last use makes `(*, t0, t0, t1)` free the cell only once.
        lastUse[operand.index] = UINT32_MAX;
      }
    }
  }
  return cells;
}

} // namespace

Code::Code(const Program &program) : program(program), statics(program.globals.size()) {
  for (const Variable &global : program.globals)
    globalShapes.push_back(shapeFor(global));
  for (const Constant &constant : program.constants()) {
    auto index = static_cast<int64_t>(statics.size() - program.globals.size());
    statics.push_back(
        constant.type == Type::Float
            ? Cell::ofFloat(constant.asFloat())
            : Cell::of(constant.type, constant.type == Type::String ? index : constant.bits));
  }

  CallGraph calls(program);
  Effects effects(program, calls);
  std::vector<uint64_t> costs = findCallCosts(program, calls, ArrayPassing(program, effects));
  routines.resize(program.functions.size());
  for (size_t index = 0; index < routines.size(); index++) {
    routines[index].function = &program.functions[index];
    routines[index].cost = costs[index];
    decode(routines[index]);
  }
  CalledBuiltins called(program);
  for (uint32_t number = 0; number < instructions.size(); number++)
    if (const Quad &quad = program.quads[number];
        quad.opcode == Opcode::Gosub && !quad.callsFunction())
      instructions[number].left.index = called.at(number);
}

void Code::decode(Routine &routine) {
  const Function &function = *routine.function;
  for (const Variable &local : function.locals) {
    if (local.isArray())
      routine.arrays.push_back(routine.frameSize);
    routine.shapes.push_back(shapeFor(local));
    routine.frameSize++;
  }
  std::vector<uint32_t> cells = placeTemporaries(program, function, routine.frameSize);
  auto slotOf = [&](Operand operand) -> Slot {
    if (operand.isTemporary())
      return {true, cells[operand.index]};
    if (operand.isConstant())
      return {false, static_cast<uint32_t>(program.globals.size()) + operand.index};
    return {operand.kind == Operand::Kind::Local, operand.index};
  };

  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    Instruction instruction = {quad.opcode, slotOf(quad.left), slotOf(quad.right),
                               slotOf(quad.result)};
    instruction.quad = &quad;
    Operand storage = quad.role(2) == Role::Storage ? quad.result : quad.left;
    if (Operand array = Program::owner(function, storage); program.isArray(function, array)) {
      instruction.array = slotOf(array);
      instruction.shape = &shapeOf(routine, array);
      if (storage.isTemporary())
        instruction.dimension = function.temporaries[storage.index].indexes;
    }
    instructions.push_back(instruction);
  }
}

} // namespace duck::vm
