#include "ir/analysis/Interval.h"

#include <cmath>

namespace duck::ir {
namespace {

/// This type holds any product of two ints, so that working out a range cannot itself overflow.
using Int128 = __int128;

/// Returns the range from the least to the greatest, cut down to the ints.
Outcome clamped(std::initializer_list<Int128> extremes) {
  auto [low, high] = std::minmax(extremes);
  auto fit = [](Int128 value) {
    return static_cast<int64_t>(std::clamp<Int128>(value, INT64_MIN, INT64_MAX));
  };
  return {{fit(low), fit(high)}, low < INT64_MIN || high > INT64_MAX};
}

/// Divides by a range whose values all have one sign.
Outcome divide(Interval left, Interval right) {
  if (right.isEmpty())
    return {};
  Int128 low = left.low;
  Int128 high = left.high;
  return clamped({low / right.low, low / right.high, high / right.low, high / right.high});
}

} // namespace

Interval Interval::of(const Constant &constant) {
  if (constant.type != Type::Float)
    return {constant.bits, constant.bits};
  double value = constant.asFloat();
  if (std::abs(value) > static_cast<double>(exactInFloat().high) || std::trunc(value) != value)
    return all();
  return {static_cast<int64_t>(value), static_cast<int64_t>(value)};
}

Interval Interval::meet(Interval other) const {
  Interval common = {std::max(low, other.low), std::min(high, other.high)};
  return common.isEmpty() ? Interval() : common;
}

Interval Interval::widen(Interval other) const {
  if (isEmpty() || other.isEmpty())
    return join(other);
  // Stopping at zero first keeps what never turns negative.
  int64_t lowest = other.low >= 0 ? 0 : INT64_MIN;
  return {other.low < low ? lowest : low, other.high > high ? INT64_MAX : high};
}

Outcome calculate(Opcode arithmetic, Interval left, Interval right) {
  if (left.isEmpty() || right.isEmpty())
    return {};
  Int128 low = left.low;
  Int128 high = left.high;
  switch (arithmetic) {
  case Opcode::Add: return clamped({low + right.low, high + right.high});
  case Opcode::Subtract: return clamped({low - right.high, high - right.low});
  case Opcode::Multiply:
    return clamped({low * right.low, low * right.high, high * right.low, high * right.high});
  default:
    Outcome byNegative = divide(left, right.meet({INT64_MIN, -1}));
    Outcome byPositive = divide(left, right.meet({1, INT64_MAX}));
    return {byNegative.range.join(byPositive.range), byNegative.mayOverflow};
  }
}

Interval calculateExactly(Opcode opcode, Interval left, Interval right) {
  Interval exact = Interval::exactInFloat();
  if (!isArithmetic(opcode) || opcode == Opcode::Divide || !exact.contains(left) ||
      !exact.contains(right))
    return Interval::all();
  Interval result = calculate(opcode, left, right).range;
  return exact.contains(result) ? result : Interval::all();
}

Interval remainder(Interval dividend, Interval divisor) {
  if (dividend.isEmpty() || divisor.isEmpty())
    return {};
  auto largest =
      static_cast<int64_t>(std::max({-Int128{divisor.low}, Int128{divisor.high}, Int128{1}}) - 1);
  return {dividend.low < 0 ? -largest : 0, dividend.high > 0 ? largest : 0};
}

Interval satisfying(Opcode comparison, Interval left, Interval right) {
  if (left.isEmpty() || right.isEmpty())
    return {};
  switch (comparison) {
  case Opcode::Less:
    return right.high == INT64_MIN ? Interval() : left.meet({INT64_MIN, right.high - 1});
  case Opcode::Greater:
    return right.low == INT64_MAX ? Interval() : left.meet({right.low + 1, INT64_MAX});
  case Opcode::LessOrEqual: return left.meet({INT64_MIN, right.high});
  case Opcode::GreaterOrEqual: return left.meet({right.low, INT64_MAX});
  case Opcode::Equal: return left.meet(right);
  default:
    return satisfying(Opcode::Less, left, right).join(satisfying(Opcode::Greater, left, right));
  }
}

Opcode negated(Opcode comparison) {
  switch (comparison) {
  case Opcode::Less: return Opcode::GreaterOrEqual;
  case Opcode::Greater: return Opcode::LessOrEqual;
  case Opcode::LessOrEqual: return Opcode::Greater;
  case Opcode::GreaterOrEqual: return Opcode::Less;
  case Opcode::Equal: return Opcode::NotEqual;
  default: return Opcode::Equal;
  }
}

Opcode mirrored(Opcode comparison) {
  switch (comparison) {
  case Opcode::Less: return Opcode::Greater;
  case Opcode::Greater: return Opcode::Less;
  case Opcode::LessOrEqual: return Opcode::GreaterOrEqual;
  case Opcode::GreaterOrEqual: return Opcode::LessOrEqual;
  default: return comparison;
  }
}

} // namespace duck::ir
