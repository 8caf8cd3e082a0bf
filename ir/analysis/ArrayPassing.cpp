#include "ir/analysis/ArrayPassing.h"

namespace duck::ir {

ArrayPassing::ArrayPassing(const Program &program, const Effects &effects)
    : program(program), effects(effects), copies(program.quads.size()) {
  for (const Function &function : program.functions)
    analyse(function);
}

bool ArrayPassing::isBorrowed(uint32_t function, uint32_t local) const {
  const Function &callee = program.functions[function];
  return local < callee.parameterCount && callee.locals[local].isArray() &&
         !effects.mayWrite(function, {Operand::Kind::Local, local});
}

void ArrayPassing::analyse(const Function &function) {
  // These are the PARAMs of arrays whose calls are still open, and where each call's own begin.
  std::vector<uint32_t> waiting;
  std::vector<size_t> firstOfCall;
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    if (quad.opcode == Opcode::Era)
      firstOfCall.push_back(waiting.size());
    else if (quad.opcode == Opcode::Param && program.isArray(function, quad.left))
      waiting.push_back(number);

    Operand changed = Effects::changedBy(function, quad);
    if (quad.opcode != Opcode::Gosub && changed.isNone())
      continue;
    for (size_t i = 0; i < waiting.size(); i++) {
      const Quad &param = program.quads[waiting[i]];
      bool callChanges = quad.callsFunction() && param.left.isGlobal() &&
                         effects.mayWrite(quad.left.index, param.left);
      // If the array is an argument of this very call, a callee that copies on entry has its copy
      // before it can change the original.
      bool calleeCopiesFirst = callChanges && i >= firstOfCall.back() &&
                               !isBorrowed(quad.left.index, param.result.index - 1);
      if (changed == param.left || (callChanges && !calleeCopiesFirst))
        copies[waiting[i]] = true;
    }
    if (quad.opcode == Opcode::Gosub) {
      waiting.resize(firstOfCall.back());
      firstOfCall.pop_back();
    }
  }
}

} // namespace duck::ir
