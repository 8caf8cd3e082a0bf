// Finds the elements that are sure to be set, so that reading them needs no check. An array whose
// every read is of that kind needs no marks at all.
//
// A store sets a region of one element. A loop that sets `a[i]` in every turn has set all of the
// earlier turns' elements while it runs, and all of them when it ends. Calls carry regions both
// ways.
#pragma once

#include "ir/analysis/Ranges.h"
#include "ir/analysis/Regions.h"

#include <unordered_set>

namespace duck::ir {

class FilledArrays {
public:
  FilledArrays(const Program &program, const CallGraph &calls,
               const std::vector<FunctionShape> &shapes, const Ranges &ranges);

  /// Whether the element, or the whole array, that the quadruple works on is set before it runs.
  bool isSet(uint32_t quad) const { return proven[quad]; }

  bool isMostlySet(const Variable &array) const { return mostlySet.contains(&array); }

private:
  class Walk;

  void solveGroup(const std::vector<uint32_t> &group);

  const Program &program;
  const CallGraph &calls;
  const std::vector<FunctionShape> &shapes;
  const Ranges &ranges;

  /// By function: what it sets by the time it returns, and what is set at every call to it.
  std::vector<Regions> onReturn;
  std::vector<std::optional<Regions>> onEntry;
  /// What each turn of a loop has set when it reaches its counter's step.
  std::unordered_map<const Loop *, Regions> eachTurn;
  /// COPY can take values away, so its destinations are never trusted.
  std::unordered_set<const Variable *> copiedTo;
  std::vector<bool> proven;
  std::unordered_set<const Variable *> mostlySet;
};

} // namespace duck::ir
