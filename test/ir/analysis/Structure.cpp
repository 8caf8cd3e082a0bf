// The analyses of one function's structure: its blocks, its loops, its definitions and its regions.
#include "test/ir/analysis/Analysed.h"

namespace duck::ir {
namespace {

using Numbers = std::vector<uint32_t>;

FunctionShape shapeOfMain(const Analysed &p) {
  return {p.program, p.facts.effects, p.program.functions.back(), p.facts.flows.back()};
}

TEST(ControlFlow, ALoopIsAHeaderAndABodyThatJumpsBack) {
  const Analysed p("p.bd", "program p; var i: int; main { i = 0; while (i < 10) { i = i + 1; } }");
  const ControlFlow &flow = p.facts.flows.back();
  ASSERT_EQ(flow.blocks.size(), 4U);
  EXPECT_EQ(flow.blocks[1].successors, (Numbers{2, 3}));
  EXPECT_EQ(flow.blocks[1].predecessors, (Numbers{0, 2}));
  EXPECT_EQ(flow.blockOf(4), 2U);
}

TEST(ControlFlow, ABlockAfterAReturnIsNotInTheOrder) {
  const Analysed p("p.bd", "program p; main { return; print(1); }");
  EXPECT_EQ(p.facts.flows.back().order, Numbers{0});
}

TEST(Loops, ACounterChangesOnceInEachIteration) {
  const Analysed p("p.bd", R"(program p; var i, j: int; main {
    for (i = 0; i < 10; i = i + 1) { for (j = 0; j <= i; j = j + 1) { j = j + i; } } })");
  const FunctionShape shape = shapeOfMain(p);
  ASSERT_EQ(shape.loops.size(), 2U);
  EXPECT_EQ(shape.loops[0].counter, p.global("i"));
  EXPECT_EQ(shape.loops[0].last, (Linear{{}, 9}));
  EXPECT_EQ(shape.loops[1].parent, 0U);
  EXPECT_TRUE(shape.loops[1].counter.isNone());
  EXPECT_FALSE(shape.changes(shape.loops[1], p.global("i")));
}

TEST(Definitions, AValueIsLinearInAVariableUntilACallMayChangeIt) {
  const Analysed p("p.bd", R"(program p; var i: int; void reset() { i = 0; }
    main { i = 5; print(i - 1); reset(); })");
  const FunctionShape shape = shapeOfMain(p);
  const uint32_t subtraction = p.quads(Opcode::Subtract)[0];
  const Operand difference = p.program.quads[subtraction].result;
  const uint32_t use = subtraction + 1;
  EXPECT_EQ(shape.definitions.numberOf(difference), subtraction);
  EXPECT_EQ(shape.definitions.asLinear(difference, use, use), (Linear{p.global("i"), -1}));
  EXPECT_FALSE(shape.definitions.asLinear(difference, use, p.quads(Opcode::End)[0]));
}

constexpr Operand array = {Operand::Kind::Global, 0};

Regions regionsOf(std::initializer_list<Interval> extents) {
  Regions regions;
  for (Interval each : extents)
    regions.add({array, {Extent{{{}, each.low}, {{}, each.high}}}});
  return regions;
}

bool covers(const Regions &regions, Interval index) {
  return regions.covers(array, {Index{index}});
}

TEST(Regions, NeighboursMergeAndAGapStays) {
  EXPECT_TRUE(covers(regionsOf({{0, 4}, {5, 9}}), {0, 9}));
  EXPECT_FALSE(covers(regionsOf({{0, 4}, {6, 9}}), {0, 9}));
  EXPECT_FALSE(covers(regionsOf({{0, 9}}), {0, 10}));
}

TEST(Regions, WherePathsMeetOnlyWhatBothKnowStays) {
  Regions known = regionsOf({{0, 9}});
  known.intersect(regionsOf({{2, 4}}));
  EXPECT_TRUE(covers(known, {2, 4}));
  EXPECT_FALSE(covers(known, {5, 5}));
}

} // namespace
} // namespace duck::ir
