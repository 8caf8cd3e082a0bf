// The reference VM. It runs verified quadruples as they are, with every check in place.
#pragma once

#include "ir/Program.h"
#include "runtime/runtime.h"

#include <memory>
#include <optional>

namespace duck::vm {

/// A value that a quadruple read or wrote.
struct Access {
  /// As the source or the quadruples write it: `n`, `t3`, `m[1][2]`.
  std::string name;
  std::string value;
  /// The variable, array or temporary.
  ir::Operand owner;
  /// The function in which it has that name.
  uint32_t function = 0;
  /// Of an element, within its array.
  std::optional<int64_t> offset;
  /// For a whole array that has elements. It lasts until the step has been observed.
  std::optional<DuckArray> array;
};

/// An element as Access::value has it, or nothing if it is unset.
std::optional<std::string> describeElement(DuckArray array, int64_t offset);

struct Step {
  uint32_t quad = 0;
  uint32_t function = 0;
  /// The calls in progress; 0 in the main program.
  size_t depth = 0;
  std::vector<Access> reads;
  /// GOSUB writes the callee's parameters, and RETURN the caller's destination.
  std::vector<Access> writes;
};

class Observer {
public:
  virtual ~Observer() = default;
  /// Called once for each quadruple: after it has run, or just before the message of its failure.
  /// Returning false ends the run.
  virtual bool observe(const Step &step) = 0;
};

/// Writes each step to standard error.
std::unique_ptr<Observer> makeTracer(const ir::Program &program, bool withAddresses);

/// Runs to the end, and returns the exit status. Machine.h has a run that can pause.
int run(const ir::Program &program, Observer *observer = nullptr, DuckHooks hooks = {});

} // namespace duck::vm
