// This part of FunctionRanges bounds what counted loops accumulate, from their trip counts.
//
//     s = 0;
//     for (i = 0; i < 10; i = i + 1) { s = s + 3; }
//
// Widening takes s to [0, max], and no test mentions s, so narrowing cannot bring it back. But the
// range of i shows that the body runs at most 11 times (the count errs on the safe side), with a
// gain of 3 each time. So s stays in [0, 33], and `s + 3` needs no overflow check.
//
// In general a variable, or any element of an array, is a value that was plainly stored in it, plus
// each gain as many times as that can run. Ranges.cpp adds up an array's gains over all functions.
#include "ir/analysis/FunctionRanges.h"

namespace duck::ir {
namespace {

constexpr Interval unbounded = {0, INT64_MAX};

/// Returns the range of the sum of that many gains, or nothing if it has no bound.
std::optional<Interval> repeated(Interval gain, Interval times) {
  Outcome total = calculate(Opcode::Multiply, times, gain);
  if (gain != Interval{0, 0} && (times.high == INT64_MAX || total.mayOverflow))
    return std::nullopt;
  return total.range.join({0, 0});
}

} // namespace

Interval FunctionRanges::timesRun(uint32_t block) const {
  Interval times = {0, 1};
  for (std::optional<uint32_t> at = shape.loopOf[block]; at; at = shape.loops[*at].parent) {
    const Loop &loop = shape.loops[*at];
    auto [counter, stride] = whole.operands[loop.increment];
    if (loop.counter.isNone() || stride.contains(0))
      return unbounded;
    // The counter moves one way, and the last iteration may not reach its increment.
    Interval counterSpan = calculate(Opcode::Subtract, counter, counter).range.join({0, 0});
    times = calculate(Opcode::Multiply, times,
                      calculate(Opcode::Add, counterSpan, {2, 2}).range.meet(unbounded))
                .range;
  }
  return shape.isStructured ? times : unbounded;
}

Interval FunctionRanges::timesRunInAll(uint32_t number) const {
  if (whole.calls.isRecursive[index])
    return unbounded;
  Interval calls = {0, 1};
  if (!program.isMain(function))
    calls = calculate(Opcode::Multiply, whole.read(whole.callsFromOneSite[index], index),
                      {0, whole.callSites[index]})
                .range;
  return calculate(Opcode::Multiply, calls, timesRun(shape.flow.blockOf(number))).range;
}

std::optional<Interval> FunctionRanges::gainOver(const std::function<bool(Operand)> &isOrigin,
                                                 Operand value, int depth) const {
  // Bounds the recursion on a long sum. An origin that lies under more operators than this is not
  // found, and the assignment counts as a plain store.
  constexpr int maxDepth = 8;
  if (isOrigin(value))
    return Interval{0, 0};
  if (!value.isTemporary() || depth == maxDepth)
    return std::nullopt;
  uint32_t number = shape.definitions.numberOf(value);
  const Quad &sum = program.quads[number];
  // The origin may be on either side of a +, but only on the left of a -.
  size_t sides = sum.opcode == Opcode::Add ? 2 : sum.opcode == Opcode::Subtract ? 1 : 0;
  for (size_t side = 0; side < sides; side++)
    if (std::optional<Interval> gain = gainOver(isOrigin, sum.fields()[side], depth + 1))
      if (Outcome more = calculate(sum.opcode, *gain, whole.operands[number][1 - side]);
          !more.mayOverflow)
        return more.range;
  return std::nullopt;
}

bool FunctionRanges::boundAccumulators() {
  if (shape.loops.empty())
    return false;
  // For each followed variable, these hold what is plainly stored in it, and what all its
  // increments can add.
  State starts = onEntry;
  State gains(followed.size(), {0, 0});
  for (uint32_t block = 0; block < shape.flow.blocks.size(); block++) {
    for (uint32_t number : shape.flow.blocks[block].quadNumbers()) {
      const Quad &quad = program.quads[number];
      std::optional<size_t> slot = slotOf(quad.written());
      if (!slot)
        continue;
      bool isAssignment = quad.opcode == Opcode::Assign;
      std::optional<Interval> gain;
      if (isAssignment)
        gain = gainOver([&](Operand each) { return each == quad.result; }, quad.left);
      gain = gain ? repeated(*gain, timesRun(block)) : std::nullopt;
      if (Outcome together = calculate(Opcode::Add, gains[*slot], gain.value_or(Interval()));
          gain && !together.mayOverflow)
        gains[*slot] = together.range;
      else
        starts[*slot] =
            starts[*slot].join(isAssignment ? whole.operands[number][0] : Interval::all());
    }
  }

  bool isTighter = false;
  for (size_t slot = 0; slot < followed.size(); slot++) {
    Operand variable = followed[slot];
    // Only main runs just once, so only there do the gains of one call bound a global.
    if (gains[slot].isSingle() ||
        (variable.isGlobal() && whole.isWrittenOutsideMain[variable.index]))
      continue;
    Interval bound = calculate(Opcode::Add, starts[slot], gains[slot]).range;
    // Solving again is only worth it if the bound cuts a range that goes round some loop.
    for (const State &state : backward)
      isTighter |= !bound.contains(state[slot].meet(bounds[slot]));
    bounds[slot] = bounds[slot].meet(bound);
  }
  return isTighter;
}

void FunctionRanges::reportStore(uint32_t number) const {
  const Quad &store = program.quads[number];
  Operand array = Program::owner(function, store.result);
  auto isElement = [&](Operand value) {
    if (!value.isTemporary())
      return false;
    const Quad &load = program.quads[shape.definitions.numberOf(value)];
    return load.opcode == Opcode::Load && Program::owner(function, load.left) == array;
  };
  const Variable &variable = program.variable(function, array);
  bool isParameter = !array.isGlobal() && array.index < function.parameterCount;
  std::optional<Interval> gain;
  if (variable.type == Type::Int && !isParameter)
    gain = gainOver(isElement, store.left);
  gain = gain ? repeated(*gain, timesRunInAll(number)) : std::nullopt;
  if (gain)
    whole.addToElements(variable, number, *gain);
  else
    whole.storeInElements(variable, whole.operands[number][0]);
}

} // namespace duck::ir
