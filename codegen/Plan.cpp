#include "codegen/Plan.h"

#include "ir/Layout.h"

#include <llvm/ADT/EquivalenceClasses.h>

#include <algorithm>

namespace duck::codegen {

using namespace ir;

namespace {

/// The system refuses to start an executable whose own data is larger than its memory.
constexpr int64_t maxStaticBytes = int64_t{256} << 20;
constexpr int64_t maxArrayBytesInFrame = int64_t{1} << 20;
/// In quadruples. LLVM would inline every function that is called once, and then take quadratic
/// time over the result.
constexpr int64_t maxSizeAfterInlining = 1000;
constexpr int64_t alwaysWorthInlining = 12;

} // namespace

Plan::Plan(const Program &program, const Options &options)
    : facts(program, options.level > 0), budgetMask(DUCK_CALLS_SPENT) {
  findPartners();
  findTracked(options);
  if (options.level > 0 && options.debugging != Debugging::Full)
    narrowElements();
  placeVariables(options);
  limitInlining();
  if (std::ranges::max(facts.callCosts) > 1)
    budgetMask |= DUCK_BYTES_SPENT;
}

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
  return array.type == Type::Int && tracksUnset(array) && range != elementRanges.end() &&
         range->second.low > INT64_MIN >> (64 - 8 * elementBytes(array));
}

int64_t Plan::valueBytes(const Variable &array) const {
  return array.length() * elementBytes(array);
}

int64_t Plan::bytes(const Variable &array) const {
  return valueBytes(array) + (hasMarks(array) ? array.length() : 0);
}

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

void Plan::findTracked(const Options &options) {
  const Program &program = facts.program;
  auto trackBools = [&](const std::vector<Variable> &variables) {
    for (const Variable &variable : variables)
      if (variable.isArray() && variable.type == Type::Bool)
        tracked.insert(leaderOf(variable));
  };
  // A bool element lives in its mark.
  trackBools(program.globals);
  for (const Function &function : program.functions) {
    trackBools(function.locals);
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

void Plan::placeVariables(const Options &options) {
  const Program &program = facts.program;
  int64_t staticBytes = 0;
  auto lastingHome = [&](const Variable &array) {
    if (staticBytes + bytes(array) > maxStaticBytes)
      return Home::Mapped;
    staticBytes += bytes(array);
    return Home::Static;
  };

  // A global that only main uses can live in a register, but a debugger would lose sight of it.
  bool keepsAllStatic = options.level == 0 || options.debugging == Debugging::Full;
  std::vector<bool> isShared(program.globals.size(), keepsAllStatic);
  for (uint32_t number = 0; number < program.functions.back().begin; number++)
    for (Operand operand : program.quads[number].fields())
      if (operand.isGlobal())
        isShared[operand.index] = true;
  for (size_t index = 0; index < program.globals.size(); index++) {
    const Variable &global = program.globals[index];
    homes[&global] = global.isArray()  ? lastingHome(global)
                     : isShared[index] ? Home::Static
                                       : Home::Stack;
  }

  for (uint32_t index = 0; index < program.functions.size(); index++) {
    int64_t frameBytes = 0;
    const std::vector<Variable> &locals = program.functions[index].locals;
    for (uint32_t local = 0; local < locals.size(); local++) {
      const Variable &variable = locals[local];
      Home &home = homes[&variable];
      if (!variable.isArray())
        home = Home::Stack;
      else if (facts.passing.isBorrowed(index, local))
        home = Home::Borrowed;
      else if (!facts.calls.isRecursive[index])
        home = lastingHome(variable);
      else
        home = (frameBytes += bytes(variable)) <= maxArrayBytesInFrame ? Home::Stack : Home::Heap;
    }
  }
}

void Plan::limitInlining() {
  const Program &program = facts.program;
  std::vector<int64_t> sizes(program.functions.size());
  for (const std::vector<uint32_t> &group : facts.calls.groups) {
    for (uint32_t index : group) {
      const Function &function = program.functions[index];
      int64_t size = function.end - function.begin;
      for (uint32_t number : function.quadNumbers()) {
        if (!program.quads[number].callsFunction())
          continue;
        int64_t added = sizes[program.quads[number].left.index];
        if (added > alwaysWorthInlining && size + added > maxSizeAfterInlining)
          keptCalls.insert(number);
        else
          size += added;
      }
      sizes[index] = size;
    }
  }
}

} // namespace duck::codegen
