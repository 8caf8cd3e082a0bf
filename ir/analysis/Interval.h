// Interval arithmetic applies the operators to ranges of ints. The result holds every value that
// the operator could give for operands in those ranges.
//
//     [1, 3] + [10, 20]        [11, 23]
//     [-2, 3] * [4, 5]         [-10, 15]
//     [0, 2] join [7, 9]       [0, 9]       one or the other, as where two paths meet
//     [0, 8] meet [5, 20]      [5, 8]       both at once, as after a test
//     [0, 1] widen [0, 2]      [0, max]     it has grown, so suppose that it will go on growing
//
// In the terms of abstract interpretation, intervals are the lattice, with the empty one at the
// bottom and `all` at the top. FunctionRanges.h puts them to work.
#pragma once

#include "ir/Program.h"

#include <algorithm>

namespace duck::ir {

/// An interval includes both its ends. The default is empty: the range of what is unset, or never
/// runs.
struct Interval {
  int64_t low = INT64_MAX;
  int64_t high = INT64_MIN;

  static Interval all() { return {INT64_MIN, INT64_MAX}; }
  /// Returns the ints that a float holds without rounding. A float has a narrower range than `all`
  /// only if it is one of these.
  static Interval exactInFloat() { return {-(int64_t{1} << 53), int64_t{1} << 53}; }
  static Interval of(const Constant &constant);

  bool isEmpty() const { return low > high; }
  bool isSingle() const { return low == high; }
  bool contains(int64_t value) const { return low <= value && value <= high; }
  bool contains(Interval other) const {
    return other.isEmpty() || (low <= other.low && other.high <= high);
  }
  bool operator==(const Interval &) const = default;

  Interval join(Interval other) const {
    return {std::min(low, other.low), std::max(high, other.high)};
  }
  Interval meet(Interval other) const;
  /// Widening is like `join`, but an end that moves goes far at once, so that the analysis reaches
  /// a fixed point.
  Interval widen(Interval other) const;
};

struct Outcome {
  /// The range holds only the results that fit, since any other ends the program.
  Interval range;
  bool mayOverflow = false;
};

Outcome calculate(Opcode arithmetic, Interval left, Interval right);

/// Returns the range of an operator on floats, if it adds, subtracts or multiplies whole numbers
/// without rounding. Any other operation gives `all`.
Interval calculateExactly(Opcode opcode, Interval left, Interval right);

/// Returns the range of `dividend - dividend / divisor * divisor`.
Interval remainder(Interval dividend, Interval divisor);

/// Returns the part of `left` for which the comparison with some value of `right` holds.
Interval satisfying(Opcode comparison, Interval left, Interval right);

/// Returns the comparison with the opposite result, such as `>=` for `<`.
Opcode negated(Opcode comparison);
/// Returns the comparison for swapped operands, such as `>` for `<`.
Opcode mirrored(Opcode comparison);

} // namespace duck::ir
