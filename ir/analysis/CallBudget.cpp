#include "ir/analysis/CallBudget.h"

#include "runtime/runtime.h"

#include <algorithm>

namespace duck::ir {
namespace {

constexpr uint64_t maxBytes = DUCK_CALL_BUDGET >> 32;
constexpr uint64_t maxCalls = DUCK_CALL_BUDGET & UINT32_MAX;

uint64_t frameBytes(const Program &program, uint32_t index, const ArrayPassing &passing) {
  const Function &function = program.functions[index];
  uint64_t bytes = 0;
  for (uint32_t local = 0; local < function.locals.size(); local++)
    bytes += passing.isBorrowed(index, local) ? sizeof(void *) : function.locals[local].bytes();
  uint64_t largestCopy = 0;
  for (uint32_t number : function.quadNumbers())
    if (passing.callerCopies(number))
      largestCopy = std::max<uint64_t>(
          largestCopy, program.variable(function, program.quads[number].left).bytes());
  // Temporaries take stack too, which matters in a function with hundreds of them.
  uint64_t temporaries = 0;
  for (const Temporary &each : function.temporaries)
    temporaries += each.type == Type::Mixed ? 8 : 2;
  return std::max(bytes + largestCopy, temporaries);
}

} // namespace

std::vector<uint64_t> findCallCosts(const Program &program, const CallGraph &calls,
                                    const ArrayPassing &passing) {
  std::vector<uint64_t> costs(program.functions.size());
  std::vector<uint64_t> bytes(costs.size());
  for (const std::vector<uint32_t> &group : calls.groups) {
    for (uint32_t index : group) {
      costs[index] = calls.isRecursive[index] ||
                     std::ranges::any_of(calls.callees[index],
                                         [&](uint32_t callee) { return costs[callee] != 0; });
      if (calls.isRecursive[index])
        bytes[index] = std::min(frameBytes(program, index, passing), maxBytes + 1);
    }
  }
  // With small frames the count of calls always runs out first, and it is cheaper to keep alone.
  if (std::ranges::max(bytes) * (maxCalls + 1) > maxBytes)
    for (size_t index = 0; index < costs.size(); index++)
      costs[index] |= bytes[index] << 32;
  return costs;
}

} // namespace duck::ir
