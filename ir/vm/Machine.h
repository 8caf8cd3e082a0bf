// The state of one run of the VM, an interpreter that fetches an instruction (Code.h), switches on
// its opcode, and goes on to the next. It keeps every check, which makes it the reference that
// compiled programs are compared with.
//
// Each call in progress has a frame, or activation record, on one stack of cells. For `f(1, 2)`:
//
//     after the PARAMs    | caller's frame | 1 2 |
//                         ^ frame                ^ top
//     after the GOSUB     | caller's frame | 1 2  f's other locals, temporaries |
//                                          ^ frame                              ^ top
//
// So the arguments become the parameters where they lie. A call of the program is no call in C++:
// where to return is kept in `calls`, and a deep recursion cannot overflow the VM's own stack.
#pragma once

#include "ir/text/Spelling.h"
#include "ir/vm/Code.h"
#include "ir/vm/Vm.h"

#include <unordered_set>

namespace duck::vm {

/// A runtime error leaves by longjmp. So everything that needs freeing is a member here, and the
/// functions that run instructions own nothing.
class Machine {
public:
  Machine(const ir::Program &program, Observer *observer);
  Machine(const Machine &) = delete;
  Machine &operator=(const Machine &) = delete;
  ~Machine();

  int run(DuckStreams streams);

private:
  struct Call {
    const Routine *routine;
    /// Where its frame starts in the stack.
    size_t base;
    /// The call that made it, which says where to go on and where the result goes.
    const Instruction *gosub;
  };

  /// The dispatch loop. It is compiled twice, so that a run with no observer pays nothing for
  /// tracing.
  template <bool isObserved> void execute();

  Cell &cell(Slot slot) { return (slot.isInFrame ? frame : statics)[slot.index]; }
  /// The value in a cell, or an error if it is unset.
  Cell read(const Instruction &at, Slot slot);
  [[noreturn]] void failUnset(const Instruction &at);

  void reserve(size_t cells);
  void pushArgument(const Instruction &at);
  /// Like `leave`, returns the instruction to run next.
  const Instruction *call(const Instruction &at);
  void runBuiltin(const Instruction &at);
  const Instruction *leave(Cell result);

  Elements *allocate(const Instruction &at, const DuckShape &shape);
  void release(Cell &array);
  DuckArray arrayToRead(const Instruction &at);
  DuckArray arrayToWrite(const Instruction &at, Slot slot, const DuckShape &shape);
  Cell verify(const Instruction &at);
  Cell load(const Instruction &at);
  /// The variable or element that a Storage field names, which may be unset.
  Cell stored(const Instruction &at, Slot slot);
  void copy(const Instruction &at);

  // In Inspection.cpp.
  void beginStep(const Instruction &at);
  void endStep(const Instruction &at);
  bool reportStep();
  Access inspect(const Instruction &at, ir::Operand operand, Slot slot, bool followsAddress);

  Code code;
  Cell *statics;
  std::vector<Cell> stack;
  Cell *frame = nullptr;
  /// The first free cell. Arguments gather here, and become the start of the callee's frame.
  Cell *top = nullptr;
  std::vector<Call> calls;
  /// What is left for further calls; see ir/analysis/CallBudget.h.
  uint64_t budget = DUCK_CALL_BUDGET;
  /// The shape of each array argument whose call has not begun.
  std::vector<const DuckShape *> argumentShapes;
  std::unordered_set<Elements *> allocated;

  /// For the handler of Ctrl-C.
  const Instruction *volatile current = nullptr;

  Observer *observer;
  std::vector<ir::OperandNames> names;
  Step step;
  const Instruction *returningTo = nullptr;
  bool isStepOpen = false;
};

} // namespace duck::vm
