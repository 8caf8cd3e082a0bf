// Finds the reads that cannot meet an unset variable, following calls in both directions.
#pragma once

#include "ir/analysis/CallGraph.h"
#include "ir/analysis/ControlFlow.h"
#include "ir/analysis/VariableSet.h"

namespace duck::ir {

class DefiniteAssignment {
public:
  /// `flows` has one entry for each function.
  DefiniteAssignment(const Program &program, const CallGraph &calls,
                     const std::vector<ControlFlow> &flows);

  /// Whether that field names a variable, or an element of an array, that may have no value.
  bool mayBeUnset(uint32_t quad, size_t field) const { return doubts[quad][field]; }

private:
  void solve(uint32_t function);
  void step(const Quad &quad, VariableSet &assigned) const;
  void annotate(uint32_t function, const VariableSet &onEntry);

  const Program &program;
  const CallGraph &calls;
  const std::vector<ControlFlow> &flows;
  /// By function and block: what the function has assigned, on every path, when the block starts.
  std::vector<std::vector<VariableSet>> atBlock;
  /// By function: the globals that it assigns on every path that returns.
  std::vector<VariableSet> onReturn;
  /// By group of the call graph: the globals that are assigned at every call into the group.
  std::vector<VariableSet> onCall;
  /// COPY can take a value away, so its destinations are never trusted.
  VariableSet copiedGlobals;
  std::vector<std::array<bool, 3>> doubts;
};

} // namespace duck::ir
