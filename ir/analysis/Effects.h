// Side-effect analysis finds which variables a function may change, by itself or through the
// functions that it calls. Textbooks call the answer its MOD set.
//
//     void count() { calls = calls + 1; }     changes the global `calls`
//     void work() { total = 0; count(); }     changes `total` and `calls`
//
// What another analysis knows about any other variable still holds after a call to work.
#pragma once

#include "ir/analysis/CallGraph.h"
#include "ir/analysis/VariableSet.h"

namespace duck::ir {

class Effects {
public:
  Effects(const Program &program, const CallGraph &calls);

  /// Returns whether the function may change `variable`, which is a global or one of its locals.
  bool mayWrite(uint32_t function, Operand variable) const {
    return !VariableSet::tracks(variable) || writes[function].contains(variable);
  }

  /// Returns whether the quadruple, or a function that it calls, may change a plain variable.
  bool mayChange(const Quad &quad, Operand variable) const {
    return quad.written() == variable ||
           (quad.callsFunction() && variable.isGlobal() && mayWrite(quad.left.index, variable));
  }

  /// Returns the variable or array that one quadruple changes, calls aside.
  static Operand changedBy(const Function &function, const Quad &quad);

private:
  std::vector<VariableSet> writes;
};

} // namespace duck::ir
