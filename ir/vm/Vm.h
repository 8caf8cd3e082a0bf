// The reference VM runs verified quadruples as they are, with every check in place.
#pragma once

#include "ir/Program.h"
#include "runtime/runtime.h"

#include <memory>
#include <optional>

namespace duck::vm {

/// An access is a value that a quadruple read or wrote.
struct Access {
  /// The name is as the source or the quadruples write it: `n`, `t3`, `m[1][2]`.
  std::string name;
  std::string value;
  /// The owner is the variable, array or temporary that holds the value.
  ir::Operand owner;
  /// The value has that name in this function.
  uint32_t function = 0;
  /// An element has this offset within its array.
  std::optional<int64_t> offset;
  /// This is given for a whole array that has elements. It lasts until the step has been observed.
  std::optional<DuckArray> array;
};

/// Spells an element as Access::value does, or returns nothing if it is unset.
std::optional<std::string> describeElement(DuckArray array, int64_t offset);

struct Step {
  uint32_t quad = 0;
  uint32_t function = 0;
  /// The depth counts the calls in progress, and is 0 in the main program.
  size_t depth = 0;
  std::vector<Access> reads;
  /// GOSUB writes the callee's parameters, and RETURN the caller's destination.
  std::vector<Access> writes;
};

class Observer {
public:
  virtual ~Observer() = default;
  /// The VM calls this once for each quadruple: after it has run, or just before the message of its
  /// failure. Returning false ends the run.
  virtual bool observe(const Step &step) = 0;
};

/// Returns an observer that writes each step to standard error.
std::unique_ptr<Observer> makeTracer(const ir::Program &program, bool withAddresses);

/// Runs to the end, and returns the exit status. Machine.h has a run that can pause.
int run(const ir::Program &program, Observer *observer = nullptr, DuckHooks hooks = {});

} // namespace duck::vm
