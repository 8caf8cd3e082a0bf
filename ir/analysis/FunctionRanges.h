// The ranges within one function are found by abstract interpretation with widening and narrowing:
// the quadruples are run on intervals instead of numbers, down both sides of every branch.
//
//     i = 0;
//     while (i < 10) { a[i] = i; i = i + 1; }
//
//     pass            i at the test    in the body    on the jump back
//     1  widening     [0, 0]           [0, 0]         [1, 1]      new, so widen to [0, max]
//     2  widening     [0, max]         [0, 9]         [1, 10]     nothing new: a fixed point
//     3  narrowing    [0, max]         [0, 9]         [1, 10]     which now replaces [0, max]
//     4  narrowing    [0, 10]          [0, 9]         [1, 10]
//
// Without widening, the range would grow by one in each pass, and the analysis would take as long
// as the loop. Widening overshoots, and narrowing wins back what the loop's test implies. Here
// `i + 1` cannot overflow, `a[i]` is within an array of ten, and i is exactly 10 after the loop.
//
// A last pass reports arguments, results and stored values to the summaries of Ranges.h.
#pragma once

#include "ir/analysis/Ranges.h"

#include <functional>

namespace duck::ir {

class FunctionRanges {
public:
  FunctionRanges(Ranges &whole, uint32_t index);

  /// Records the ranges of the function's quadruples in `whole`, and grows its summaries.
  void run();

private:
  /// A state holds the range of each followed variable at one point.
  using State = std::vector<Interval>;
  enum class Phase : uint8_t { Widening, Narrowing, Reporting };

  /// Widens to a fixed point, and then narrows.
  void solve();
  /// Makes one pass over the blocks. Returns whether the ranges along a jump back have grown.
  bool pass(Phase next);
  /// The transfer function records the ranges of a quadruple's operands, and updates the state.
  void transfer(uint32_t number, uint32_t blockBegin, State &state);
  Interval evaluate(uint32_t number, uint32_t blockBegin);
  Interval evaluateArithmetic(uint32_t number, uint32_t blockBegin);
  Interval evaluateCall(uint32_t number) const;
  /// Returns the number of the division, if the product has the form `x / m * m`.
  std::optional<uint32_t> findRoundedDown(uint32_t product, uint32_t blockBegin) const;
  /// Cuts the state down to the values for which the condition is `holds`, just before `at`.
  void assume(Operand condition, bool holds, uint32_t at, State &state, int depth = 0) const;
  void assumeInRange(uint32_t verification, State &state) const;

  // AccumulatorBounds.cpp bounds what loops accumulate.
  /// Bounds the variables that accumulate. Returns whether any bound became tighter.
  bool boundAccumulators();
  void reportStore(uint32_t number) const;
  /// Returns by how much a value exceeds an origin, if it is that origin with some terms added.
  std::optional<Interval> gainOver(const std::function<bool(Operand)> &isOrigin, Operand value,
                                   int depth = 0) const;
  /// These return how often the code can run: in one call, and in the whole run.
  Interval timesRun(uint32_t block) const;
  Interval timesRunInAll(uint32_t number) const;

  /// Returns a variable's place in a State, or nothing if it is not followed.
  std::optional<size_t> slotOf(Operand operand) const;
  Interval valueOf(Operand operand, const State &state) const;
  Interval summaryOf(Operand variable) const;
  void report(Ranges::Summary &summary, Interval range) const;

  Ranges &whole;
  const Program &program;
  const uint32_t index;
  const FunctionShape &shape;
  const Function &function;

  /// These int variables are followed along the jumps. The others have only their summary.
  std::vector<Operand> followed;
  /// Each followed variable has a bound on all that it ever holds, and its range on entry.
  State bounds, onEntry;
  /// For each block, these are the ranges that arrive from above, and along jumps back.
  std::vector<State> forward, backward;
  std::vector<Interval> temporaries;
  Phase phase = Phase::Widening;
};

} // namespace duck::ir
