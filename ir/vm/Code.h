// The VM decodes the quadruples before it runs them. Each becomes one instruction, with its
// operands turned into slots, the places of their cells. Finding an operand at run time is then one
// indexing.
//
// With two globals, in a function whose only local is n, and with 1 as the first constant:
//
//     (+, n, 1, t0)     becomes     Add  frame[0], statics[2], frame[1]
//
// Instructions keep the numbers of their quadruples, so a jump's target needs no translation.
#pragma once

#include "ir/vm/Cell.h"

namespace duck::vm {

struct Slot {
  /// A cell is either in the frame of the running call, or among the globals and constants.
  bool isInFrame = false;
  uint32_t index = 0;
};

struct Instruction {
  ir::Opcode opcode;
  Slot left, right, result;
  /// If the instruction works on an array, these give the array's cell and its shape, which is the
  /// type of its elements and its dimensions.
  Slot array;
  const DuckShape *shape = nullptr;
  /// A VERIF checks this dimension.
  uint8_t dimension = 0;
  const ir::Quad *quad = nullptr;

  DuckSite site() const { return quad->position.site(); }
};

/// A routine is what a call needs to know about a function.
struct Routine {
  const ir::Function *function = nullptr;
  /// A frame holds the locals, and then the cells that its temporaries share.
  uint32_t frameSize = 0;
  /// A call takes this much from DUCK_CALL_BUDGET.
  uint64_t cost = 0;
  /// Each local has a shape, which is unused for a plain variable.
  std::vector<DuckShape> shapes;
  /// These locals are arrays.
  std::vector<uint32_t> arrays;
};

class Code {
public:
  explicit Code(const ir::Program &program);

  const ir::Program &program;
  std::vector<Instruction> instructions;
  std::vector<Routine> routines;
  /// The static cells are the globals, unset, and then the constants.
  std::vector<Cell> statics;

  const DuckShape &shapeOf(const Routine &routine, ir::Operand array) const {
    return array.isGlobal() ? globalShapes[array.index] : routine.shapes[array.index];
  }

private:
  void decode(Routine &routine);

  std::vector<DuckShape> globalShapes;
};

} // namespace duck::vm
