// Definite assignment for elements, also called array initialisation analysis, finds those that are
// sure to be set, so that reading them needs no check. An array whose every read is of that kind
// needs no marks, the extra bytes that tell a running program which elements are set.
//
// What is known at each point is a list of regions (Regions.h), which are boxes of set elements:
//
//     por (i = 0; i < 10; i = i + 1) {     a[0 .. i - 1], from the earlier iterations
//       a[i] = i;                          and a[i .. i], from this one
//     }                                    a[0 .. 9]
//     imprimir(a[3]);                      is covered, so it needs no check
//
// That is a proof by induction, in two walks over each function. The first learns what one
// iteration of each loop sets. The final one assumes that of all the earlier iterations, and proves
// reads with it. Calls carry regions both ways, as in DefiniteAssignment.h.
#pragma once

#include "ir/analysis/Ranges.h"
#include "ir/analysis/Regions.h"

#include <unordered_set>

namespace duck::ir {

class FilledArrays {
public:
  FilledArrays(const Program &program, const CallGraph &calls,
               const std::vector<FunctionShape> &shapes, const Ranges &ranges);

  /// Returns whether the element or array that the quadruple works on is set before it runs.
  bool isSet(uint32_t quad) const { return proven[quad]; }

  /// Returns whether some loop is sure to set nearly all of the array. No check depends on this
  /// hint.
  bool isMostlySet(const Variable &array) const { return mostlySet.contains(&array); }

private:
  class Walk;

  void solveGroup(const std::vector<uint32_t> &group);

  const Program &program;
  const CallGraph &calls;
  const std::vector<FunctionShape> &shapes;
  const Ranges &ranges;

  /// For each function, these hold what it sets by the time it returns, and what is set at every
  /// call to it.
  std::vector<Regions> onReturn;
  std::vector<std::optional<Regions>> onEntry;
  /// This is what each iteration of a loop has set when it reaches the counter's increment.
  std::unordered_map<const Loop *, Regions> setByIteration;
  /// COPY can take values away, so its destinations are never trusted.
  std::unordered_set<const Variable *> copiedTo;
  std::vector<bool> proven;
  std::unordered_set<const Variable *> mostlySet;
};

} // namespace duck::ir
