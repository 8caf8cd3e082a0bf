// A range that leaves out a possible value removes a check that was needed.
#include "ir/analysis/Interval.h"

#include <gtest/gtest.h>

namespace duck::ir {
namespace {

constexpr std::array<int64_t, 13> edges = {
    INT64_MIN, INT64_MIN + 1, -3037000500,   -7,       -2, -1, 0, 1, 2,
    7,         3037000500,    INT64_MAX - 1, INT64_MAX};

/// For every two ranges with their ends on edges, and every two edges inside them.
template <typename Check> void forAllCases(Check check) {
  std::vector<std::pair<Interval, int64_t>> cases;
  for (int64_t low : edges)
    for (int64_t high : edges)
      for (int64_t value : edges)
        if (low <= value && value <= high)
          cases.push_back({{low, high}, value});
  for (auto [left, a] : cases)
    for (auto [right, b] : cases)
      ASSERT_TRUE(check(left, a, right, __int128{b}))
          << a << " in " << left.low << ".." << left.high << ", " << b << " in " << right.low
          << ".." << right.high;
}

bool covers(Outcome outcome, __int128 result) {
  bool fits = result >= INT64_MIN && result <= INT64_MAX;
  return fits ? outcome.range.contains(static_cast<int64_t>(result)) : outcome.mayOverflow;
}

TEST(Interval, ArithmeticCoversEveryResult) {
  forAllCases([](Interval left, int64_t a, Interval right, __int128 b) {
    return covers(calculate(Opcode::Add, left, right), a + b) &&
           covers(calculate(Opcode::Subtract, left, right), a - b) &&
           covers(calculate(Opcode::Multiply, left, right), a * b) &&
           (b == 0 || (covers(calculate(Opcode::Divide, left, right), a / b) &&
                       covers({remainder(left, right)}, a % b)));
  });
}

TEST(Interval, AComparisonKeepsEveryValueThatPassesIt) {
  forAllCases([](Interval left, int64_t a, Interval right, __int128 b) {
    auto keeps = [&](Opcode comparison, bool holds) {
      return satisfying(holds ? comparison : negated(comparison), left, right).contains(a);
    };
    return keeps(Opcode::Less, a < b) && keeps(Opcode::Greater, a > b) &&
           keeps(Opcode::Equal, a == b);
  });
}

TEST(Interval, SmallRangesAreExact) {
  Outcome product = calculate(Opcode::Multiply, {-2, 3}, {4, 5});
  EXPECT_EQ(product.range, (Interval{-10, 15}));
  EXPECT_FALSE(product.mayOverflow);
  EXPECT_EQ(satisfying(Opcode::Less, {0, 100}, {5, 10}), (Interval{0, 9}));
}

} // namespace
} // namespace duck::ir
