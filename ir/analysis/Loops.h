// This analysis finds the loops of a function, and the variables that count them: in textbooks,
// natural loops and their basic induction variables. Quadruples have only jumps, so a loop is found
// by its jump back.
//
//     header    1: (<, i, 10, t0)         the counter is i, and its last value is 9
//               2: (GOTOF, t0, _, 6)
//     latch     3: (+, i, 1, t1)          the increment
//               4: (=, t1, _, i)
//               5: (GOTO, _, _, 1)        the jump back
//
// The general method needs dominators, but the front end lays each loop out as consecutive blocks,
// so one scan finds them. A .quad file that jumps otherwise keeps more checks.
#pragma once

#include "ir/analysis/ControlFlow.h"
#include "ir/analysis/Definitions.h"

namespace duck::ir {

/// A loop is the blocks from `header` to `latch`. The header is the only way in, and the latch the
/// only way back.
struct Loop {
  uint32_t header = 0;
  uint32_t latch = 0;
  std::optional<uint32_t> parent;

  /// The counter, if there is one, is an int that the header compares and that changes only once in
  /// an iteration. `increment` is the number of the + or - in the latch that changes it.
  Operand counter;
  uint32_t increment = 0;
  /// The header ends the loop when, and only when, the counter is above this.
  std::optional<Linear> last;
};

/// A function's shape is what the analyses of values need to know about its code, whatever the
/// values are: its blocks, its definitions and its loops.
class FunctionShape {
public:
  FunctionShape(const Program &program, const Effects &effects, const Function &function,
                const ControlFlow &flow);

  /// Returns whether any quadruple of the loop may change a plain variable.
  bool changes(const Loop &loop, Operand variable) const;

  const Function &function;
  const ControlFlow &flow;
  Definitions definitions;
  /// This is false if the function is huge, or its jumps back are not those of nested loops. Then
  /// it is said to have no loops.
  bool isStructured = true;
  /// Each loop comes after its parent.
  std::vector<Loop> loops;
  /// For each block, this is the innermost loop around it.
  std::vector<std::optional<uint32_t>> loopOf;

private:
  bool findLoops();
  void findCounter(Loop &loop) const;
  int countChanges(const Loop &loop, Operand variable) const;
};

} // namespace duck::ir
