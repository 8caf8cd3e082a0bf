// All that the analyses know of a program, for the code generator. Each builds on those above it,
// which makes this an order to read them in:
//
//     CallGraph, ControlFlow               who calls whom, and what can run after what
//     Effects                              what a call may change
//     ArrayPassing, CallBudget, Purity     what a call must copy, what it costs, if it can be
//     shared DefiniteAssignment                   which variables are sure to be set Definitions,
//     Loops                   where values come from, and what counts each loop Ranges which values
//     an int can have FilledArrays                         which elements are sure to be set
//
// Every analysis is conservative: in doubt, or past one of its limits, it answers "maybe", and a
// check stays. So a limit can make a program slower, but never wrong.
//
// The VM shares only the passing of arrays and the cost of calls. It skips no check, so a wrong
// fact shows as a difference.
#pragma once

#include "ir/analysis/CallBudget.h"
#include "ir/analysis/DefiniteAssignment.h"
#include "ir/analysis/FilledArrays.h"
#include "ir/analysis/Purity.h"

#include <optional>

namespace duck::ir {

class Facts {
public:
  /// Without `followsValues`, only the quick analyses run, and nothing is known of values.
  Facts(const Program &program, bool followsValues);
  Facts(const Facts &) = delete;
  Facts &operator=(const Facts &) = delete;

  /// Whether that field reads a variable, an element or a whole array that may lack a value.
  bool mayBeUnset(uint32_t quad, size_t field) const;
  /// Whether a STORE's element already has a value, so that it need not be marked as set again.
  bool storesToSetElement(uint32_t quad) const { return filled && filled->isSet(quad); }

  /// Whether some loop is sure to set nearly all of the array.
  bool isMostlySet(const Variable &array) const { return filled && filled->isMostlySet(array); }

  /// The values that the left or the right field can have.
  Interval range(uint32_t quad, size_t field) const;
  bool mayOverflow(uint32_t quad) const { return !ranges || ranges->mayOverflow(quad); }

  const Program &program;
  const CallGraph calls;
  const std::vector<ControlFlow> flows;
  const Effects effects;
  const ArrayPassing passing;
  const std::vector<uint64_t> callCosts;
  const std::vector<Purity> purity;

private:
  DefiniteAssignment assignment;
  std::vector<FunctionShape> shapes;
  std::optional<Ranges> ranges;
  std::optional<FilledArrays> filled;
};

} // namespace duck::ir
