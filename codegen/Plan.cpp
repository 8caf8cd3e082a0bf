#include "codegen/Plan.h"

#include "ir/Layout.h"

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
  findTracked(options);
  placeVariables(options);
  limitInlining();
  if (std::ranges::max(facts.callCosts) > 1)
    budgetMask |= DUCK_BYTES_SPENT;
}

int64_t Plan::valueBytes(const Variable &array) const {
  return array.length() * duck_value_size(elementFor(array.type));
}

int64_t Plan::bytes(const Variable &array) const {
  return tracksUnset(array) ? array.bytes() : valueBytes(array);
}

void Plan::findTracked(const Options &options) {
  const Program &program = facts.program;
  // Arrays that are passed or copied to each other must be laid out alike.
  std::unordered_multimap<const Variable *, const Variable *> partners;
  std::vector<const Variable *> pending;
  for (const Function &function : program.functions) {
    for (uint32_t number : function.quadNumbers()) {
      const Quad &quad = program.quads[number];
      const Variable *parameter = facts.calls.parameterAt(number);
      const Variable *partner =
          quad.opcode == Opcode::Copy ? &program.variable(function, quad.result) : parameter;
      if (partner && program.isArray(function, quad.left)) {
        partners.emplace(partner, &program.variable(function, quad.left));
        partners.emplace(&program.variable(function, quad.left), partner);
      }
      // Printing "unset" is no check, so it stays when the checks go.
      bool asksIfSet = quad.opcode == Opcode::Show || quad.opcode == Opcode::Copy;
      for (size_t field = 0; field < 3; field++) {
        Operand operand = Program::owner(function, quad.fields()[field]);
        if (!operand.isVariable())
          continue;
        const Variable &variable = program.variable(function, operand);
        bool livesInMarks = variable.isArray() && variable.type == Type::Bool;
        if (livesInMarks || ((options.isChecked || asksIfSet) && facts.mayBeUnset(number, field)))
          pending.push_back(&variable);
      }
    }
  }
  while (!pending.empty()) {
    const Variable *variable = pending.back();
    pending.pop_back();
    if (tracked.insert(variable).second)
      for (auto [entry, end] = partners.equal_range(variable); entry != end; ++entry)
        pending.push_back(entry->second);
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
  bool keepsAllStatic = options.level == 0 || options.hasDebugInfo;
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
