// Ranges within one function: an abstract interpretation of its quadruples over intervals.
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
  /// The range of each followed variable at one point.
  using State = std::vector<Interval>;
  enum class Phase : uint8_t { Widening, Narrowing, Reporting };

  void solve();
  /// One pass over the blocks. Returns whether the ranges along a jump back have grown.
  bool pass(Phase next);
  void step(uint32_t number, uint32_t blockBegin, State &state);
  Interval evaluate(uint32_t number, uint32_t blockBegin);
  Interval evaluateArithmetic(uint32_t number, uint32_t blockBegin);
  Interval evaluateCall(uint32_t number) const;
  /// For `x / m * m`, the number of the division.
  std::optional<uint32_t> findRoundedDown(uint32_t product, uint32_t blockBegin) const;
  void assume(Operand condition, bool holds, uint32_t at, State &state, int depth = 0) const;
  void assumeInRange(uint32_t verification, State &state) const;

  // Sums.cpp.
  /// Bounds the variables that accumulate. Returns whether any bound became tighter.
  bool boundSums();
  void reportStore(uint32_t number) const;
  /// By how much a value exceeds an origin, if it is that origin with some terms added.
  std::optional<Interval> gainOver(const std::function<bool(Operand)> &isOrigin, Operand value,
                                   int depth = 0) const;
  /// In one call, and in the whole run.
  Interval timesRun(uint32_t block) const;
  Interval timesRunInAll(uint32_t number) const;

  std::optional<size_t> slotOf(Operand operand) const;
  Interval valueOf(Operand operand, const State &state) const;
  Interval summaryOf(Operand variable) const;
  void report(Ranges::Summary &summary, Interval range) const;

  Ranges &whole;
  const Program &program;
  const uint32_t index;
  const FunctionShape &shape;
  const Function &function;

  /// The int variables that are followed along the jumps. The others have only their summary.
  std::vector<Operand> followed;
  /// By followed variable: a bound on all that it ever holds, and its range on entry.
  State bounds, onEntry;
  /// By block: the ranges that arrive from above, and along jumps back.
  std::vector<State> forward, backward;
  std::vector<Interval> temporaries;
  Phase phase = Phase::Widening;
};

} // namespace duck::ir
