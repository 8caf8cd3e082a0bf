#include "ir/analysis/CallBudget.h"

#include "ir/analysis/Definitions.h"
#include "runtime/runtime.h"

#include <algorithm>

namespace duck::ir {
namespace {

constexpr uint64_t maxBytes = DUCK_CALL_BUDGET >> 32;
constexpr uint64_t maxCalls = DUCK_CALL_BUDGET & UINT32_MAX;
/// This is not the size of the host's pointers, since every system must stop at the same call.
constexpr uint64_t bytesForReference = 8;

/// Returns the most values that wait in a frame at once: temporaries that are yet to be read, and
/// the arguments of an outer call while an inner one runs.
uint64_t mostWaitingValues(const Program &program, const Function &function) {
  std::vector<uint32_t> lastUses = findLastUses(program, function);
  uint64_t temporaries = 0;
  uint64_t arguments = 0;
  uint64_t most = 0;
  std::vector<uint64_t> argumentsAtEra;
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    temporaries += quad.written().isTemporary() ? 1 : 0;
    for (Operand operand : quad.fields())
      if (operand.isTemporary() && lastUses[operand.index] == number) {
        // Forgetting the last use makes `(*, t0, t0, t1)` end t0 only once.
        lastUses[operand.index] = UINT32_MAX;
        temporaries--;
      }
    if (quad.opcode == Opcode::Era) {
      argumentsAtEra.push_back(arguments);
    } else if (quad.opcode == Opcode::Param) {
      arguments++;
    } else if (quad.opcode == Opcode::Gosub) {
      arguments = argumentsAtEra.back();
      argumentsAtEra.pop_back();
    }
    most = std::max(most, temporaries + (quad.callsFunction() ? arguments : 0));
  }
  return most;
}

uint64_t frameBytes(const Program &program, uint32_t index, const ArrayPassing &passing) {
  const Function &function = program.functions[index];
  uint64_t bytes = 0;
  for (uint32_t local = 0; local < function.locals.size(); local++)
    bytes += passing.isBorrowed(index, local) ? bytesForReference : function.locals[local].bytes();
  uint64_t largestCopy = 0;
  for (uint32_t number : function.quadNumbers())
    if (passing.callerCopies(number))
      largestCopy = std::max<uint64_t>(
          largestCopy, program.variable(function, program.quads[number].left).bytes());
  // The limit is on variables. Waiting values only count where they far outnumber those, so that
  // such a recursion still ends in an error before the system's memory does. Charging more for each
  // would cut short recursions whose variables fit.
  constexpr uint64_t bytesForWaitingValue = 2;
  return std::max(bytes + largestCopy, bytesForWaitingValue * mostWaitingValues(program, function));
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
