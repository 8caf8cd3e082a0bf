// This part of the plan lays out arrays: how wide an element is, and how it shows being unset.
// Choosing the width from the range of the stored values is known as bit-width analysis.
//
//     entero a[1000] holds    a read may find it unset    layout                          bytes
//     0 to 99                 no                          1 byte each                     1,000
//     0 to 99                 yes                         1 byte each, sign bit flipped   1,000
//     any int                 no                          8 bytes each                    8,000
//     any int                 yes                         8 bytes each, and 1 of marks    9,000
//
// An array that may be found unset also ends in its runs (UnsetLayout.h).
//
// Either way zeroed memory means unset, so fresh memory needs no loop to prepare it. With the sign
// bit flipped, 0 is stored as 0x80, and a zero byte would be -128, which this array never holds.
#include "codegen/Plan.h"

#include "ir/Layout.h"

#include <llvm/ADT/EquivalenceClasses.h>
#include <llvm/Support/MathExtras.h>

#include <utility>

namespace duck::codegen {

using namespace ir;

const Variable *Plan::leaderOf(const Variable &variable) const {
  auto found = leaders.find(&variable);
  return found == leaders.end() ? &variable : found->second;
}

int64_t Plan::elementBytes(const Variable &array) const {
  if (auto range = elementRanges.find(leaderOf(array)); range != elementRanges.end())
    for (int64_t bytes : {1, 2, 4})
      if (int64_t half = int64_t{1} << (8 * bytes - 1);
          Interval{-half, half - 1}.contains(range->second))
        return bytes;
  return duck_value_size(elementFor(array.type));
}

bool Plan::flipsSigns(const Variable &array) const {
  auto range = elementRanges.find(leaderOf(array));
  return array.type == Type::Int && tracksUnset(array) && elementBytes(array) < 8 &&
         range->second.low > INT64_MIN >> (64 - 8 * elementBytes(array));
}

int64_t Plan::valueBytes(const Variable &array) const {
  return array.length() * elementBytes(array);
}

UnsetLayout Plan::unsetLayout(const Variable &array) const {
  // A shorter line would take more memory for its run than for its marks.
  constexpr int64_t shortestLine = 8;
  UnsetLayout layout;
  int64_t length = array.length();
  if (hasMarks(array))
    layout.cells = valueBytes(array);
  else
    layout.cellBytes = elementBytes(array);
  layout.end = layout.runsBegin =
      llvm::alignTo(layout.cells + length * layout.cellBytes, sizeof(DuckRun));
  for (size_t each = 0; each < array.dimensions.size(); each++) {
    int64_t size = layout.dimensions[each] = array.dimensions[each];
    if (size >= shortestLine)
      layout.runs[each] =
          std::exchange(layout.end, layout.end + length / size * int64_t{sizeof(DuckRun)});
  }
  return layout;
}

int64_t Plan::bytes(const Variable &array) const {
  return tracksUnset(array) ? unsetLayout(array).end : valueBytes(array);
}

// This is union-find: a partner of a partner is a partner too, and each such class has one leader.
void Plan::findPartners() {
  const Program &program = facts.program;
  llvm::EquivalenceClasses<const Variable *> partners;
  for (const Function &function : program.functions) {
    for (uint32_t number : function.quadNumbers()) {
      const Quad &quad = program.quads[number];
      const Variable *partner = quad.opcode == Opcode::Copy
                                    ? &program.variable(function, quad.result)
                                    : facts.calls.parameterAt(number);
      if (partner && partner->isArray())
        partners.unionSets(partner, &program.variable(function, quad.left));
    }
  }
  for (const auto &member : partners)
    leaders[member.getData()] = partners.getLeaderValue(member.getData());
}

// A variable pays for recording that it is set only if some read of it is in doubt.
void Plan::findTracked(const Options &options) {
  const Program &program = facts.program;
  // A bool element lives in its mark, and the self-checking mode doubts every read.
  auto trackAnyway = [&](const std::vector<Variable> &variables) {
    for (const Variable &variable : variables)
      if ((variable.isArray() && variable.type == Type::Bool) || options.debug.checksFacts)
        tracked.insert(leaderOf(variable));
  };
  trackAnyway(program.globals);
  for (const Function &function : program.functions) {
    trackAnyway(function.locals);
    for (uint32_t number : function.quadNumbers()) {
      const Quad &quad = program.quads[number];
      // Printing "unset" is no check, so it stays when the checks go.
      if (!options.isChecked && quad.opcode != Opcode::Show && quad.opcode != Opcode::Copy)
        continue;
      for (size_t field = 0; field < 3; field++)
        if (facts.mayBeUnset(number, field))
          tracked.insert(
              leaderOf(program.variable(function, Program::owner(function, quad.fields()[field]))));
    }
  }
}

void Plan::narrowElements() {
  const Program &program = facts.program;
  for (const Function &function : program.functions) {
    auto include = [&](Operand array, Interval range) {
      const Variable &variable = program.variable(function, Program::owner(function, array));
      Interval &known = elementRanges[leaderOf(variable)];
      known = known.join(variable.type == Type::Int ? range : Interval::all());
    };
    for (uint32_t number : function.quadNumbers()) {
      const Quad &quad = program.quads[number];
      if (quad.opcode == Opcode::Store)
        include(quad.result, facts.range(number, 0));
      // The runtime, which copies arrays and has the built-ins, knows only the full width.
      else if (quad.opcode != Opcode::Verify && program.isArray(function, quad.left) &&
               !facts.calls.parameterAt(number))
        include(quad.left, Interval::all());
    }
  }
}

} // namespace duck::codegen
