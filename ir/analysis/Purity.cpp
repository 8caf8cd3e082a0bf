#include "ir/analysis/Purity.h"

#include "ir/Builtins.h"

#include <algorithm>

namespace duck::ir {
namespace {

/// Returns the purity of one quadruple, leaving aside any function that it calls.
Purity purityOf(const Function &function, const Quad &quad) {
  bool usesStreams = info(quad.opcode).family == Family::Stream;
  bool builtinHasSideEffects = quad.left.kind == Operand::Kind::Builtin &&
                               builtins()[quad.left.index].kind == BuiltinKind::HasSideEffects;
  if (usesStreams || builtinHasSideEffects || Effects::changedBy(function, quad).isGlobal())
    return Purity::HasSideEffects;
  return std::ranges::any_of(quad.fields(), &Operand::isGlobal) ? Purity::Reads : Purity::Pure;
}

} // namespace

std::vector<Purity> findPurity(const Program &program, const CallGraph &calls,
                               const ArrayPassing &passing) {
  std::vector<Purity> all(program.functions.size(), Purity::Pure);
  // Callees come first, and functions that call each other share one answer.
  for (const std::vector<uint32_t> &group : calls.groups) {
    Purity purity = Purity::Pure;
    for (uint32_t index : group) {
      const Function &function = program.functions[index];
      // An array of its own may live outside its frame, where writing it is a side effect.
      for (uint32_t local = 0; local < function.locals.size(); local++)
        if (function.locals[local].isArray())
          purity = std::max(purity, passing.isBorrowed(index, local) ? Purity::Reads
                                                                     : Purity::HasSideEffects);
      for (uint32_t number : function.quadNumbers())
        purity = std::max(purity, purityOf(function, program.quads[number]));
      for (uint32_t callee : calls.callees[index])
        purity = std::max(purity, all[callee]);
    }
    for (uint32_t index : group)
      all[index] = purity;
  }
  return all;
}

} // namespace duck::ir
