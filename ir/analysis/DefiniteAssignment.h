// Definite assignment analysis finds the reads that cannot meet an unset variable, and so need no
// check.
//
//     if (c > 0) { a = 1; b = 1; }     assigned here: a, b
//     else { a = 2; }                  assigned here: a
//     print(a, b);                     on both paths: a. Only b is checked.
//
// This is a forward data-flow analysis. It carries the set of assigned variables through each basic
// block, and where paths meet it keeps their intersection, since a fact must hold on all of them.
//
// Calls are followed in both directions. After a call, the globals that the callee always assigns
// are assigned. On entry to a function, so are those that were assigned at every call to it.
// Storing one element does not assign an array; FilledArrays.h deals with those.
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

  /// Returns whether that field names a variable, or an element of an array, that may have no
  /// value.
  bool mayBeUnset(uint32_t quad, size_t field) const { return doubts[quad][field]; }

private:
  /// Finds `atBlock` and `onReturn`, as if nothing were assigned on entry.
  void solve(uint32_t function);
  /// The transfer function adds to the set what one quadruple assigns.
  void transfer(const Quad &quad, VariableSet &assigned) const;
  /// Finds the function's `doubts`, and adds what it knows to its callees' `onCall`.
  void annotate(uint32_t function, const VariableSet &onEntry);

  const Program &program;
  const CallGraph &calls;
  const std::vector<ControlFlow> &flows;
  /// For each function and block, this is what the function has assigned on every path to the
  /// block.
  std::vector<std::vector<VariableSet>> atBlock;
  /// For each function, these are the globals that it assigns on every path that returns.
  std::vector<VariableSet> onReturn;
  /// For each group of the call graph, these globals are assigned at every call into the group.
  std::vector<VariableSet> onCall;
  /// COPY can take a value away, so its destinations are never trusted.
  VariableSet copiedGlobals;
  /// This holds the answer of `mayBeUnset` for each quadruple and field.
  std::vector<std::array<bool, 3>> doubts;
};

} // namespace duck::ir
