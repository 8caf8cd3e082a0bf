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
// Nor does a paused run keep anything there, so it can go on later.
#pragma once

#include "ir/text/Spelling.h"
#include "ir/vm/Code.h"
#include "ir/vm/Vm.h"

#include <span>
#include <unordered_set>

namespace duck::vm {

enum class State : uint8_t {
  /// It has had its turns.
  Running,
  WaitsForInput,
  /// It stands before one of the stops.
  Paused,
  /// A runtime error or an interrupt has ended it. Its calls can still be looked at.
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

  /// Runs for at most so many turns; each jump and each call takes one. `stops` is empty, or has a
  /// number for each quadruple: the run pauses before it if the depth is no more than that.
  State resume(uint32_t turns, std::span<const uint32_t> stops = {});
  /// After the last `resume`. Returns the exit status.
  int finish();

  // For a debugger, in Inspection.cpp. The main program is the call number 0.

  /// The calls in progress, with the main program.
  uint32_t depth() const { return calls.size(); }
  const ir::Function &functionOf(uint32_t call) const { return *calls[call].routine->function; }
  /// The one that the call stands at.
  const ir::Quad &quadOf(uint32_t call) const;
  /// As Access::value has it: of the whole variable, or of the element at that offset.
  std::string valueOf(uint32_t call, ir::Operand variable, std::optional<int64_t> offset) const;

private:
  struct Call {
    const Routine *routine;
    /// Where its frame starts in the stack.
    size_t base;
    /// The call that made it, which says where to go on and where the result goes.
    const Instruction *gosub;
  };

  enum class Mode : uint8_t { Plain, WithObserver, WithStops };

  /// The dispatch loop. It is compiled once for each mode, so that a plain run pays nothing for the
  /// others.
  template <Mode mode> State execute(uint32_t turns);
  bool stopsAt(const Instruction &at);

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
  std::string describe(Cell value, const DuckShape *shape) const;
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

  /// The instruction that is running, or that a paused run goes on with. The handler of Ctrl-C
  /// reads it too.
  const Instruction *volatile current;
  State state = State::Running;
  std::span<const uint32_t> stops;
  /// So that the run does not pause twice before one instruction.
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
