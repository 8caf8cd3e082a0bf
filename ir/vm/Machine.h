// A virtual machine (VM) runs a program without translating it to machine code. This one is a loop
// that fetches an instruction (Code.h), switches on its opcode, and goes on to the next. It keeps
// every check, which makes it the reference that compiled programs are compared with.
//
// Each call in progress has a frame, or activation record, which holds its parameters, locals and
// temporaries. The frames lie on one stack of cells. For `f(1, 2)`:
//
//     after the PARAMs    | caller's frame | 1 2 |
//                         ^ frame                ^ top
//     after the GOSUB     | caller's frame | 1 2  f's other locals, temporaries |
//                                          ^ frame                              ^ top
//
// So the arguments become the parameters where they lie. The VM does not recurse in C++ when the
// program makes a call. It keeps the return addresses in `calls`, so a deep recursion cannot
// overflow the C++ stack, and a run can be paused and resumed.
#pragma once

#include "ir/text/Spelling.h"
#include "ir/vm/Code.h"
#include "ir/vm/Vm.h"

#include <span>
#include <unordered_set>

namespace duck::vm {

enum class State : uint8_t {
  /// The run has used up its budget of jumps, and can be resumed.
  Running,
  WaitsForInput,
  /// The run stands before one of the stops.
  Paused,
  /// A runtime error or an interrupt has ended the run. Its calls can still be looked at.
  Failed,
  Ended,
};

/// A runtime error leaves by longjmp. So everything that needs freeing is a member here, and the
/// functions that run instructions own nothing.
class Machine {
public:
  Machine(const ir::Program &program, Observer *observer, DuckHooks hooks);
  Machine(const Machine &) = delete;
  Machine &operator=(const Machine &) = delete;
  ~Machine();

  /// Runs until `jumpBudget` is used up; each jump that is taken and each call costs one. `stops`
  /// holds the breakpoints. It is empty, or has a call depth for each quadruple, and the run pauses
  /// before a quadruple that it reaches at that depth or less.
  State resume(uint32_t jumpBudget, std::span<const uint32_t> stops = {});
  /// Ends the run after the last `resume`, and returns the exit status.
  int finish();

  // Inspection.cpp answers these questions of a debugger. The main program is call number 0.

  /// Returns the number of calls in progress, counting the main program.
  uint32_t depth() const { return calls.size(); }
  const ir::Function &functionOf(uint32_t call) const { return *calls[call].routine->function; }
  /// Returns the quadruple that the call stands at.
  const ir::Quad &quadOf(uint32_t call) const;
  /// Spells the whole variable, or the element at that offset, as Access::value does.
  std::string valueOf(uint32_t call, ir::Operand variable, std::optional<int64_t> offset) const;

private:
  struct Call {
    const Routine *routine;
    /// The call's frame starts at this index of the stack.
    size_t base;
    /// The GOSUB that made the call says where to go on and where the result goes.
    const Instruction *gosub;
  };

  enum class Mode : uint8_t { Plain, WithObserver, WithStops };

  /// This is the dispatch loop. It is compiled once for each mode, so that a plain run pays nothing
  /// for the others.
  template <Mode mode> State execute(uint32_t jumpBudget);
  bool stopsAt(const Instruction &at);

  Cell &cell(Slot slot) { return (slot.isInFrame ? frame : statics)[slot.index]; }
  /// Returns the value in a cell. An unset one is a runtime error.
  Cell read(const Instruction &at, Slot slot);
  [[noreturn]] void failUnset(const Instruction &at);

  void reserve(size_t cells);
  void pushArgument(const Instruction &at);
  /// Enters a function. Like `leave`, it returns the instruction to run next.
  const Instruction *call(const Instruction &at);
  void runBuiltin(const Instruction &at);
  const Instruction *leave(Cell result);

  Elements *allocate(const Instruction &at, const DuckShape &shape);
  void release(Cell &array);
  DuckArray arrayToRead(const Instruction &at);
  DuckArray arrayToWrite(const Instruction &at, Slot slot, const DuckShape &shape);
  Cell verify(const Instruction &at);
  Cell load(const Instruction &at);
  /// Returns the variable or element that a Storage field names, which may be unset.
  Cell stored(const Instruction &at, Slot slot);
  void copy(const Instruction &at);

  // Inspection.cpp reports each step to the observer.
  void beginStep(const Instruction &at);
  void endStep(const Instruction &at);
  bool reportStep();
  std::string describe(Cell value, const DuckShape *shape) const;
  Access inspect(const Instruction &at, ir::Operand operand, Slot slot, bool followsAddress);

  Code code;
  Cell *statics;
  std::vector<Cell> stack;
  Cell *frame = nullptr;
  /// This is the first free cell. Arguments gather here, and become the start of the callee's
  /// frame.
  Cell *top = nullptr;
  std::vector<Call> calls;
  /// This is what is left of the call budget (ir/analysis/CallBudget.h).
  uint64_t budget = DUCK_CALL_BUDGET;
  /// Each array argument whose call has not begun has its shape here.
  std::vector<const DuckShape *> argumentShapes;
  std::unordered_set<Elements *> allocated;

  /// This is the instruction that is running, or that a paused run goes on with. The handler of
  /// Ctrl-C reads it too.
  const Instruction *volatile current;
  State state = State::Running;
  std::span<const uint32_t> stops;
  /// This keeps the run from pausing twice before one instruction.
  bool isPastStop = false;

  std::string stem, lines;
  DuckProgram description;

  Observer *observer;
  std::vector<ir::OperandNames> names;
  Step step;
  const Instruction *returningTo = nullptr;
  bool isStepOpen = false;
};

} // namespace duck::vm
