// The loops of a function, and the variables that count them.
#pragma once

#include "ir/analysis/ControlFlow.h"
#include "ir/analysis/Definitions.h"

namespace duck::ir {

/// The blocks from `header` to `latch`. The header is the only way in, and the latch the only way
/// back.
struct Loop {
  uint32_t header = 0;
  uint32_t latch = 0;
  std::optional<uint32_t> parent;

  /// An int that the header compares and that changes only once in a turn, if there is one; and the
  /// number of the + or - in the latch that changes it.
  Operand counter;
  uint32_t step = 0;
  /// The header ends the loop when, and only when, the counter is above this.
  std::optional<Linear> last;
};

/// What the analyses of values need to know about the code of one function.
class FunctionShape {
public:
  FunctionShape(const Program &program, const Effects &effects, const Function &function,
                const ControlFlow &flow);

  /// Whether any quadruple of the loop may change a plain variable.
  bool changes(const Loop &loop, Operand variable) const;

  const Function &function;
  const ControlFlow &flow;
  Definitions definitions;
  /// False if the function is huge, or its jumps back are not those of nested loops. Then it is
  /// said to have no loops.
  bool isStructured = true;
  /// Each comes after its parent.
  std::vector<Loop> loops;
  /// By block: the innermost loop around it.
  std::vector<std::optional<uint32_t>> loopOf;

private:
  bool findLoops();
  void findCounter(Loop &loop) const;
  int countChanges(const Loop &loop, Operand variable) const;
};

} // namespace duck::ir
