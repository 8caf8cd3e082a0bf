#include "ir/analysis/Effects.h"

namespace duck::ir {

Operand Effects::changedBy(const Function &function, const Quad &quad) {
  if (quad.opcode == Opcode::Store)
    return Program::owner(function, quad.result);
  return quad.written().isVariable() ? quad.written() : Operand{};
}

Effects::Effects(const Program &program, const CallGraph &calls)
    : writes(program.functions.size()) {
  // Callees come first, so one pass is enough. The functions of a group reach each other, so each
  // may change any global that one of them does.
  for (const std::vector<uint32_t> &group : calls.groups) {
    VariableSet shared;
    for (uint32_t index : group) {
      const Function &function = program.functions[index];
      for (uint32_t number : function.quadNumbers())
        writes[index].insert(changedBy(function, program.quads[number]));
      shared |= writes[index].globals();
      for (uint32_t callee : calls.callees[index])
        shared |= writes[callee].globals();
    }
    for (uint32_t index : group)
      writes[index] |= shared;
  }
}

} // namespace duck::ir
