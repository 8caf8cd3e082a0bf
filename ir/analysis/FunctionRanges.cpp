#include "ir/analysis/FunctionRanges.h"

#include "ir/Builtins.h"

namespace duck::ir {
namespace {

/// A pass copies and joins a range for each followed variable at each block, so its time and memory
/// are the product of these two. Variables after the first `maxFollowed` have only their summary,
/// and so have all those of a function with more than `maxBlocks`. They may keep checks that could
/// go.
constexpr size_t maxFollowed = 48;
constexpr size_t maxBlocks = 4000;
/// Widening always ends, but `a = b; b = c; c = c + 1;` in a loop takes a pass for each link of the
/// chain. After this many passes, anything is assumed to come along a jump back. Raising it follows
/// longer chains, at one more pass over the function for each link.
constexpr int maxPasses = 20;
/// In `s = s + 1; t = t + s;` t can only be bounded once s is. Each further level of such sums
/// would solve the function once more.
constexpr int maxAccumulatorDepth = 2;

void joinInto(std::vector<Interval> &into, const std::vector<Interval> &from) {
  for (size_t slot = 0; slot < into.size(); slot++)
    into[slot] = into[slot].join(from[slot]);
}

} // namespace

FunctionRanges::FunctionRanges(Ranges &whole, uint32_t index)
    : whole(whole), program(whole.program), index(index), shape(whole.shapes[index]),
      function(shape.function), temporaries(function.temporaries.size()) {
  size_t room = shape.flow.blocks.size() <= maxBlocks ? maxFollowed : 0;
  for (uint32_t number : function.quadNumbers())
    for (Operand operand : program.quads[number].fields())
      if (followed.size() < room && operand.isVariable() && !program.isArray(function, operand) &&
          program.typeOf(function, operand) == Type::Int && !slotOf(operand))
        followed.push_back(operand);
  bounds.assign(followed.size(), Interval::all());
  for (Operand variable : followed) {
    if (variable.isGlobal())
      onEntry.push_back(program.isMain(function) ? Interval() : summaryOf(variable));
    else
      onEntry.push_back(whole.read(whole.passed[&function.locals[variable.index]], index));
  }
}

void FunctionRanges::run() {
  solve();
  for (int depth = 0; depth < maxAccumulatorDepth && boundAccumulators(); depth++)
    solve();
  pass(Phase::Reporting);
}

void FunctionRanges::solve() {
  backward.assign(shape.flow.blocks.size(), State(followed.size()));
  int passes = 0;
  while (pass(Phase::Widening))
    if (++passes == maxPasses)
      backward.assign(backward.size(), State(followed.size(), Interval::all()));
  // Every narrowing pass leaves ranges that are true, so it is safe to stop at any. The first
  // tightens the jumps back, and the second carries that through the blocks.
  if (passes > 0) {
    pass(Phase::Narrowing);
    pass(Phase::Narrowing);
  }
}

bool FunctionRanges::pass(Phase next) {
  phase = next;
  const std::vector<Block> &blocks = shape.flow.blocks;
  forward.assign(blocks.size(), State(followed.size()));
  // `arriving` is what the jumps back bring in this pass. `backward` is what the pass assumes that
  // they bring.
  std::vector<State> arriving = forward;
  forward[0] = onEntry;
  State state;
  State leaving;
  for (uint32_t current = 0; current < blocks.size(); current++) {
    const Block &block = blocks[current];
    state = forward[current];
    joinInto(state, backward[current]);
    for (uint32_t number : block.quadNumbers())
      transfer(number, block.begin, state);

    const Quad &last = program.quads[block.end - 1];
    for (size_t edge = 0; edge < block.successors.size(); edge++) {
      leaving = state;
      // Each way out of a branch knows how the test came out. Edge 0 is the one that does not jump.
      if (block.successors.size() == 2)
        assume(last.left, (edge == 0) == (last.opcode == Opcode::GotoIfFalse), block.end, leaving);
      uint32_t successor = block.successors[edge];
      joinInto(successor > current ? forward[successor] : arriving[successor], leaving);
    }
    if (std::optional<uint32_t> loop = shape.loopOf[current];
        loop && shape.loops[*loop].header == current) {
      Operand counter = shape.loops[*loop].counter;
      whole.counters[&shape.loops[*loop]] =
          slotOf(counter)
              ? CounterRange{valueOf(counter, forward[current]), valueOf(counter, leaving)}
              : CounterRange{};
    }
  }

  if (phase != Phase::Widening) {
    backward = std::move(arriving);
    return false;
  }
  // Every loop has a jump back, so widening there alone is enough to end the passes.
  bool hasGrown = false;
  for (size_t block = 0; block < blocks.size(); block++) {
    for (size_t slot = 0; slot < followed.size(); slot++) {
      Interval assumed = forward[block][slot].join(backward[block][slot]);
      if (!assumed.contains(arriving[block][slot])) {
        backward[block][slot] = assumed.widen(arriving[block][slot]);
        hasGrown = true;
      }
    }
  }
  return hasGrown;
}

void FunctionRanges::transfer(uint32_t number, uint32_t blockBegin, State &state) {
  const Quad &quad = program.quads[number];
  auto &[left, right] = whole.operands[number];
  left = valueOf(quad.left, state);
  right = valueOf(quad.right, state);

  if (const Variable *parameter = whole.calls.parameterAt(number))
    report(whole.passed[parameter], left);
  else if (quad.opcode == Opcode::Return)
    report(whole.results[index], left);
  else if (quad.opcode == Opcode::Verify)
    assumeInRange(number, state);
  else if (quad.opcode == Opcode::Store && phase == Phase::Reporting)
    reportStore(number);
  else if (quad.callsFunction() && phase == Phase::Reporting)
    report(whole.callsFromOneSite[quad.left.index], timesRunInAll(number));
  // After a call that may change a global, all that is known of it is its summary.
  if (quad.callsFunction())
    for (size_t slot = 0; slot < followed.size(); slot++)
      if (followed[slot].isGlobal() &&
          shape.definitions.effects.mayWrite(quad.left.index, followed[slot]))
        state[slot] = summaryOf(followed[slot]);

  Operand written = quad.written();
  if (written.isNone())
    return;
  Interval result = evaluate(number, blockBegin);
  std::optional<size_t> slot = slotOf(written);
  if (written.isTemporary())
    temporaries[written.index] = result;
  else if (slot)
    state[*slot] = result;
  if (written.isGlobal() || (written.isVariable() && !slot))
    report(whole.held[&program.variable(function, written)], result);
}

Interval FunctionRanges::evaluate(uint32_t number, uint32_t blockBegin) {
  const Quad &quad = program.quads[number];
  auto [left, right] = whole.operands[number];
  bool isOnInts = program.typeOf(function, quad.left) == Type::Int;
  switch (quad.opcode) {
  case Opcode::Assign:
  case Opcode::Verify:
  case Opcode::Load: return left;
  case Opcode::IntToFloat:
  case Opcode::FloatToInt: return Interval::exactInFloat().contains(left) ? left : Interval::all();
  case Opcode::CharToInt: return {0, 0x10FFFF};
  case Opcode::BoolToInt: return {0, 1};
  case Opcode::And:
  case Opcode::Or: return isOnInts ? left.join(right) : Interval::all();
  case Opcode::Gosub: return evaluateCall(number);
  default: break;
  }
  if (isArithmetic(quad.opcode) && isOnInts)
    return evaluateArithmetic(number, blockBegin);
  whole.overflows[number] = true;
  bool isOnFloats = program.typeOf(function, quad.left) == Type::Float;
  return isOnFloats ? calculateExactly(quad.opcode, left, right) : Interval::all();
}

// The languages have no % operator, so programs write `x - x / m * m`. Intervals alone forget that
// both x are the same value: for x in [0, 99] and m = 10 they give [-90, 99]. Recognising the
// pattern gives [0, 9], and shows that neither the product nor the difference can overflow.
Interval FunctionRanges::evaluateArithmetic(uint32_t number, uint32_t blockBegin) {
  const Quad &quad = program.quads[number];
  auto [left, right] = whole.operands[number];
  Outcome outcome = calculate(quad.opcode, left, right);
  if (std::optional<uint32_t> division = findRoundedDown(number, blockBegin)) {
    outcome = {outcome.range.meet(whole.operands[*division][0].join({0, 0}))};
  } else if (quad.opcode == Opcode::Subtract) {
    std::optional<uint32_t> product =
        shape.definitions.find(quad.right, Opcode::Multiply, blockBegin, number);
    division = product ? findRoundedDown(*product, blockBegin) : std::nullopt;
    if (division && program.quads[*division].left == quad.left &&
        shape.definitions.isUnchanged(quad.left, *division, number))
      outcome = {remainder(left, whole.operands[*division][1])};
  }
  whole.overflows[number] = outcome.mayOverflow;
  return outcome.range;
}

std::optional<uint32_t> FunctionRanges::findRoundedDown(uint32_t product,
                                                        uint32_t blockBegin) const {
  const Quad &quad = program.quads[product];
  if (quad.opcode != Opcode::Multiply)
    return std::nullopt;
  for (auto [quotient, divisor] : {std::pair(quad.left, quad.right), {quad.right, quad.left}})
    if (auto division = shape.definitions.find(quotient, Opcode::Divide, blockBegin, product);
        division && program.quads[*division].right == divisor &&
        shape.definitions.isUnchanged(divisor, *division, product))
      return division;
  return std::nullopt;
}

Interval FunctionRanges::evaluateCall(uint32_t number) const {
  const Quad &quad = program.quads[number];
  if (quad.callsFunction())
    return whole.read(whole.results[quad.left.index], index);
  if (!builtins()[quad.left.index].isIntModulo() ||
      program.quads[number - 1].opcode != Opcode::Param)
    return Interval::all();
  // The last PARAM is the divisor. `$modulo` takes its sign, as if the dividend were positive.
  Interval divisor = whole.operands[number - 1][0];
  if (divisor.isEmpty())
    return {};
  return divisor.low >= 0 && Interval::exactInFloat().contains(divisor) ? remainder({1, 1}, divisor)
                                                                        : Interval::all();
}

void FunctionRanges::assume(Operand condition, bool holds, uint32_t at, State &state,
                            int depth) const {
  // Bounds the recursion on a long chain of `and` or `or`. Deeper comparisons go unused.
  constexpr int maxDepth = 8;
  if (!condition.isTemporary() || depth > maxDepth)
    return;
  uint32_t number = shape.definitions.numberOf(condition);
  const Quad &quad = program.quads[number];
  // A true `and` says that both sides are true, and a false `or` that both are false.
  if (quad.opcode == (holds ? Opcode::And : Opcode::Or)) {
    assume(quad.left, holds, at, state, depth + 1);
    assume(quad.right, holds, at, state, depth + 1);
  }
  if (!isComparison(quad.opcode) || program.typeOf(function, quad.left) != Type::Int)
    return;
  auto narrow = [&](Operand operand, Opcode comparison, Interval other) {
    if (std::optional<size_t> slot = slotOf(operand);
        slot && shape.definitions.isUnchanged(operand, number, at))
      state[*slot] = satisfying(comparison, state[*slot], other);
  };
  Opcode comparison = holds ? quad.opcode : negated(quad.opcode);
  narrow(quad.left, comparison, whole.operands[number][1]);
  narrow(quad.right, mirrored(comparison), whole.operands[number][0]);
}

// The program only goes on past a VERIF with an index that is in range.
void FunctionRanges::assumeInRange(uint32_t verification, State &state) const {
  const Quad &quad = program.quads[verification];
  std::optional<Linear> value = shape.definitions.asLinear(quad.right, verification, verification);
  std::optional<size_t> slot = value ? slotOf(value->base) : std::nullopt;
  if (!slot)
    return;
  int64_t size = program.variable(function, Program::owner(function, quad.left))
                     .dimensions[function.temporaries[quad.result.index].indexes - 1];
  state[*slot] = state[*slot].meet({-value->offset, size - 1 - value->offset});
}

std::optional<size_t> FunctionRanges::slotOf(Operand operand) const {
  if (!operand.isVariable())
    return std::nullopt;
  auto found = std::ranges::find(followed, operand);
  return found == followed.end() ? std::nullopt : std::optional<size_t>(found - followed.begin());
}

// An array, and an address in it, stand for its elements.
Interval FunctionRanges::valueOf(Operand operand, const State &state) const {
  if (operand.isConstant())
    return Interval::of(program.constant(operand));
  if (operand.isTemporary())
    return temporaries[operand.index];
  if (std::optional<size_t> slot = slotOf(operand))
    return state[*slot].meet(bounds[*slot]);
  bool isInt = operand.isVariable() && program.typeOf(function, operand) == Type::Int;
  return isInt ? summaryOf(operand) : Interval::all();
}

Interval FunctionRanges::summaryOf(Operand variable) const {
  const Variable *key = &program.variable(function, variable);
  Interval held = whole.read(whole.held[key], index);
  return variable.isGlobal() ? held : held.join(whole.read(whole.passed[key], index));
}

// Summaries never shrink, so they must not see the overshoot of a pass that is still widening.
void FunctionRanges::report(Ranges::Summary &summary, Interval range) const {
  if (phase == Phase::Reporting)
    whole.grow(summary, range);
}

} // namespace duck::ir
