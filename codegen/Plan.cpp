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
/// Inlining may grow a function to this many quadruples. Without a limit, LLVM would inline every
/// function that is called once, and then take quadratic time over the result.
constexpr int64_t maxSizeAfterInlining = 1000;
/// A callee of this many quadruples is little longer than the call to it, so even a caller that is
/// past the limit may inline it, until it has grown by this much.
constexpr int64_t tinyFunction = 12;
constexpr int64_t maxGrowthByTinyFunctions = 2000;
/// The variables of an inlined function take stack at every level of its caller's recursion, which
/// the call budget does not charge for. This many mostly fit in registers.
constexpr size_t maxVariablesInlinedInRecursion = 16;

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
  // This holds each function's size once every allowed call is inlined. Callees come first, so
  // their sizes are known in time.
  std::vector<int64_t> sizes(program.functions.size());
  // Likewise, this holds how many variables each function then has at once.
  std::vector<size_t> variables(sizes.size());
  // If its function were inlined, an array in the frame would take stack in calls that the call
  // budget does not charge for it.
  std::vector<bool> hasArrayInFrame;
  hasArrayInFrame.reserve(sizes.size());
  for (const Function &function : program.functions)
    hasArrayInFrame.push_back(std::ranges::any_of(function.locals, [&](const Variable &each) {
      return each.isArray() && homeOf(each) == Home::Stack;
    }));
  for (const std::vector<uint32_t> &group : facts.calls.groups) {
    for (uint32_t index : group) {
      const Function &function = program.functions[index];
      const int64_t ownSize = function.end - function.begin;
      int64_t size = ownSize;
      size_t inlinedVariables = 0;
      for (uint32_t number : function.quadNumbers()) {
        if (!program.quads[number].callsFunction())
          continue;
        uint32_t callee = program.quads[number].left.index;
        int64_t added = sizes[callee];
        int64_t limit =
            added > tinyFunction ? maxSizeAfterInlining : ownSize + maxGrowthByTinyFunctions;
        bool bloatsFrame =
            hasArrayInFrame[callee] ||
            (facts.calls.isRecursive[index] && variables[callee] > maxVariablesInlinedInRecursion);
        if (bloatsFrame || size + added > limit) {
          keptCalls.insert(number);
        } else {
          size += added;
          inlinedVariables = std::max(inlinedVariables, variables[callee]);
        }
      }
      sizes[index] = size;
      variables[index] = function.locals.size() + inlinedVariables;
    }
  }
}

} // namespace duck::codegen
