// The analyses of calls: who calls whom, what a call may change, and what it must copy and pay.
#include "test/ir/analysis/Analysed.h"

namespace duck::ir {
namespace {

constexpr std::string_view parity = R"(program p; var calls, scale, other: int;
  void count() { calls = calls + 1; }
  int even(n: int) { if (n == 0) { return 1; } return odd(n - 1); }
  int odd(n: int) { count(); if (n == 0) { return 0; } return even(n - 1); }
  int square(n: int) { return n * n; }
  int scaled(n: int) { return square(n) * scale; }
  int loud(n: int) { print(n); return n; }
  void table() { print(even(4)); }
  main { calls = 0; scale = 2; other = loud(scaled(3)); table(); })";

TEST(CallGraph, FunctionsThatReachEachOtherAreOneGroupAfterTheirCallees) {
  const Analysed p("p.bd", parity);
  const CallGraph &calls = p.facts.calls;
  EXPECT_EQ(calls.groupOf[p.function("even")], calls.groupOf[p.function("odd")]);
  EXPECT_LT(calls.groupOf[p.function("count")], calls.groupOf[p.function("odd")]);
  EXPECT_LT(calls.groupOf[p.function("odd")], calls.groupOf[p.function("table")]);
  EXPECT_TRUE(calls.isRecursive[p.function("even")]);
  EXPECT_FALSE(calls.isRecursive[p.function("table")]);
}

TEST(Effects, AWriteCountsForEveryFunctionThatCanReachIt) {
  const Analysed p("p.bd", parity);
  EXPECT_TRUE(p.facts.effects.mayWrite(p.function("even"), p.global("calls")));
  EXPECT_FALSE(p.facts.effects.mayWrite(p.function("even"), p.global("other")));
  EXPECT_FALSE(p.facts.effects.mayWrite(p.function("scaled"), p.global("scale")));
}

TEST(Purity, AFunctionIsNoPurerThanWhatItCalls) {
  const Analysed p("p.bd", parity);
  EXPECT_EQ(p.facts.purity[p.function("square")], Purity::Pure);
  EXPECT_EQ(p.facts.purity[p.function("scaled")], Purity::Reads);
  EXPECT_EQ(p.facts.purity[p.function("loud")], Purity::HasSideEffects);
  EXPECT_EQ(p.facts.purity[p.function("even")], Purity::HasSideEffects);
}

TEST(CallBudget, OnlyACallThatCanBeInProgressDuringRecursionCosts) {
  const Analysed p("p.bd", parity);
  EXPECT_EQ(p.facts.callCosts[p.function("odd")], 1U);
  EXPECT_EQ(p.facts.callCosts[p.function("table")], 1U);
  EXPECT_EQ(p.facts.callCosts[p.function("scaled")], 0U);
}

TEST(ArrayPassing, AnArrayIsCopiedOnlyWhereTheProgramCouldTell) {
  const Analysed p("p.itp", R"(programa p { entero a[3];
    funcion entero reads(entero v[3]) {} { regresar v[0]; }
    funcion entero stores(entero v[3]) {} { v[0] = 1; regresar v[0]; }
    funcion entero meddles(entero v[3]) {} { a[0] = 9; regresar v[0]; }
    principal funcion {} { a = [1, 2, 3]; $reads(a); $stores(a); $meddles(a); } })");
  const ArrayPassing &passing = p.facts.passing;
  EXPECT_TRUE(passing.isBorrowed(p.function("reads"), 0));
  EXPECT_FALSE(passing.isBorrowed(p.function("stores"), 0));
  const std::vector<uint32_t> arguments = p.quads(Opcode::Param);
  ASSERT_EQ(arguments.size(), 3U);
  EXPECT_FALSE(passing.callerCopies(arguments[0]));
  EXPECT_FALSE(passing.callerCopies(arguments[1]));
  EXPECT_TRUE(passing.callerCopies(arguments[2]));
}

} // namespace
} // namespace duck::ir
