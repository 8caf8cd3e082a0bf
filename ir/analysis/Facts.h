// The facts are what the analyses can prove of a program without running it. The code generator
// asks for them, and leaves out each runtime check that they show cannot fail:
//
//     i = 0;
//     while (i < 10) {     i is set on every path to here, so reading it needs no check
//       a[i] = 1;          i is from 0 to 9, so for an array of ten the index needs no check
//       i = i + 1;         the sum is at most 10, so it cannot overflow
//     }
//
// Most facts come from data-flow analysis, which carries what is known along each path through a
// function, keeps what holds on all the paths where they meet, and repeats until nothing changes.
// DefiniteAssignment.h is the simplest example. Each analysis builds on those above it, which makes
// this an order to read them in:
//
//     CallGraph, ControlFlow             who calls whom, and what can run after what
//     Effects                            what a call may change
//     ArrayPassing                       which array arguments must really be copied
//     CallBudget                         how much of the limit on recursion each call uses
//     CalledBuiltins                     which variant of a built-in each call runs
//     Purity                             whether two equal calls can share one result
//     DefiniteAssignment                 which variables are sure to be set
//     Definitions, Loops                 where values come from, and what counts each loop
//     Ranges                             which values an int can have
//     FilledArrays                       which elements are sure to be set
//
// Every analysis is conservative: in doubt, or past one of its limits, it answers "maybe", and a
// check stays. So a limit can make a program slower, but never wrong.
//
// The VM uses only ArrayPassing, CallBudget and CalledBuiltins. It skips no check, so a wrong fact
// shows as a difference between the VM and an executable.
#pragma once

#include "ir/analysis/CallBudget.h"
#include "ir/analysis/CalledBuiltins.h"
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

  /// Returns whether that field reads a variable, an element or a whole array that may lack a
  /// value.
  bool mayBeUnset(uint32_t quad, size_t field) const;
  /// Returns whether a STORE's element already has a value, so that it need not be marked as set
  /// again.
  bool storesToSetElement(uint32_t quad) const { return filled && filled->isSet(quad); }

  /// Returns whether some loop is sure to set nearly all of the array.
  bool isMostlySet(const Variable &array) const { return filled && filled->isMostlySet(array); }

  /// Returns the values that the left or the right field can have.
  Interval range(uint32_t quad, size_t field) const;
  bool mayOverflow(uint32_t quad) const { return !ranges || ranges->mayOverflow(quad); }

  const Program &program;
  const CallGraph calls;
  const std::vector<ControlFlow> flows;
  const Effects effects;
  const ArrayPassing passing;
  const std::vector<uint64_t> callCosts;
  const CalledBuiltins calledBuiltins;
  const std::vector<Purity> purity;

private:
  DefiniteAssignment assignment;
  std::vector<FunctionShape> shapes;
  std::optional<Ranges> ranges;
  std::optional<FilledArrays> filled;
};

} // namespace duck::ir
