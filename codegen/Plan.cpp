#include "codegen/Plan.h"

#include "runtime/runtime.h"

#include <algorithm>

namespace duck::codegen {

using namespace ir;

namespace {

/// Linux kills an executable before its first instruction if its own data passes a limit on memory,
/// and Windows charges for all of that data at once. Arrays beyond this total are mapped as the
/// program starts, where a lack of memory gets a proper error. The price is a pointer to follow.
constexpr int64_t maxStaticBytes = int64_t{2} << 20;
/// An array in the frame costs nothing to allocate, and one on the heap costs a call to the
/// runtime. Raising this saves that call for larger arrays, but every level of a recursion takes
/// more stack.
constexpr int64_t maxArrayBytesInFrame = int64_t{1} << 20;

} // namespace

Plan::Plan(const Program &program, const Options &options)
    : facts(program, options.level > 0), budgetMask(DUCK_CALLS_SPENT) {
  findPartners();
  findTracked(options);
  if (options.level > 0 && options.debugging != Debugging::Full)
    narrowElements();
  placeVariables(options);
  planInlining();
  if (std::ranges::max(facts.callCosts) > 1)
    budgetMask |= DUCK_BYTES_SPENT;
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

} // namespace duck::codegen
