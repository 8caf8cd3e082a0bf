#include "ir/analysis/Ranges.h"

#include "ir/analysis/FunctionRanges.h"

namespace duck::ir {
namespace {

/// In the round after these, every summary is taken to be any int, which ends the analysis. A value
/// needs a round for each time that it switches between going down the call graph and going up.
/// Raising this follows longer chains, and each round may analyse the whole program again.
constexpr int maxRounds = 24;
/// `calls = calls + 1` in a function would grow its summary by one in every round, so a summary
/// that keeps growing is widened. These first rounds of growth are exact, for the sake of values
/// that only arrive late. Raising this spends more of the rounds on summaries that never settle.
constexpr int growthsBeforeWidening = 3;

} // namespace

Ranges::Ranges(const Program &program, const CallGraph &calls,
               const std::vector<FunctionShape> &shapes)
    : program(program), calls(calls), shapes(shapes), results(shapes.size()),
      callsFromOneSite(shapes.size()), callSites(shapes.size()), analysed(shapes.size()),
      isWrittenOutsideMain(program.globals.size()), operands(program.quads.size()),
      overflows(program.quads.size()) {
  for (uint32_t number = 0; number < program.functions.back().begin; number++)
    if (Operand written = program.quads[number].written(); written.isGlobal())
      isWrittenOutsideMain[written.index] = true;
  for (const std::vector<uint32_t> &callees : calls.callees)
    for (uint32_t callee : callees)
      callSites[callee]++;
  // A recursion that never returns would have no result, and then anything could be proved of the
  // code after its call. LLVM's tail-call elimination may move that code before the call.
  for (size_t function = 0; function < results.size(); function++)
    if (calls.isRecursive[function])
      results[function].range = {0, 0};
  while (runRound() && round < maxRounds)
    round++;
}

bool Ranges::runRound() {
  bool ranAny = false;
  // Arguments flow down the call graph and results flow up, so the rounds alternate.
  for (size_t place = 0; place < calls.groups.size(); place++) {
    for (uint32_t function :
         calls.groups[round % 2 == 0 ? calls.groups.size() - 1 - place : place]) {
      Analysed &last = analysed[function];
      auto hasGrown = [&](const Summary *input) { return input->time > last.time; };
      if (round > 0 && round < maxRounds && std::ranges::none_of(last.inputs, hasGrown))
        continue;
      last = {clock++};
      FunctionRanges(*this, function).run();
      ranAny = true;
    }
  }
  return ranAny;
}

Interval Ranges::read(const Summary &summary, uint32_t function) {
  analysed[function].inputs.push_back(&summary);
  return round == maxRounds ? Interval::all() : summary.range;
}

void Ranges::grow(Summary &summary, Interval range) {
  if (summary.range.contains(range))
    return;
  summary.growths += summary.round == round ? 0 : 1;
  summary.round = round;
  summary.time = clock;
  summary.range = summary.growths > growthsBeforeWidening ? summary.range.widen(range)
                                                          : summary.range.join(range);
}

// An element is a value that was plainly stored, plus some of the increments
// (AccumulatorBounds.cpp).
void Ranges::storeInElements(const Variable &array, Interval range) {
  Elements &known = elements[&array];
  known.stored = known.stored.join(range);
  Outcome bound = calculate(Opcode::Add, known.stored, known.allGains);
  grow(held[&array], known.allGains == Interval::all() ? Interval::all() : bound.range);
}

void Ranges::addToElements(const Variable &array, uint32_t store, Interval gain) {
  Elements &known = elements[&array];
  // A STORE comes here each time that its function is analysed. Only what is new is added.
  Interval &counted = known.gains.try_emplace(store, Interval{0, 0}).first->second;
  gain = gain.join(counted);
  Outcome all =
      calculate(Opcode::Add, known.allGains, {gain.low - counted.low, gain.high - counted.high});
  known.allGains = all.mayOverflow ? Interval::all() : all.range;
  counted = gain;
  storeInElements(array, {});
}

} // namespace duck::ir
