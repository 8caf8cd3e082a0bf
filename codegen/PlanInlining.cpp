// This part of the plan chooses the calls to inline. It measures a function in quadruples, before
// any check is added. LLVM's inliner counts each check and the call that reports its error, so it
// would keep the call to a helper that it inlines in C.
#include "codegen/Plan.h"

#include <algorithm>

namespace duck::codegen {

using namespace ir;

namespace {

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
/// A call that runs often is always inlined if its callee has at most this many quadruples. That
/// is about LLVM's own limit for the same function in C.
constexpr int64_t smallFunction = 80;

/// Returns, for each quadruple, whether it can run many times: in a loop, in a recursion, or in a
/// function that is called from one.
std::vector<bool> findRepeatedQuads(const Program &program, const CallGraph &calls) {
  std::vector<bool> isRepeated(program.quads.size());
  std::vector<bool> isCalledRepeatedly = calls.isRecursive;
  for (const std::vector<uint32_t> &group : calls.groups | std::views::reverse) {
    for (uint32_t index : group) {
      // On the way up from the bottom, this is the first quadruple of the loops met so far.
      uint32_t loopBegin = isCalledRepeatedly[index] ? 0 : UINT32_MAX;
      for (uint32_t number : program.functions[index].quadNumbers() | std::views::reverse) {
        const Quad &quad = program.quads[number];
        if (isJump(quad.opcode))
          loopBegin = std::min(loopBegin, quad.result.index);
        isRepeated[number] = number >= loopBegin;
        if (isRepeated[number] && quad.callsFunction())
          isCalledRepeatedly[quad.left.index] = true;
      }
    }
  }
  return isRepeated;
}

} // namespace

void Plan::planInlining() {
  const Program &program = facts.program;
  const std::vector<bool> isRepeated = findRepeatedQuads(program, facts.calls);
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
          inlining[number] = Inlining::Never;
        } else {
          if (isRepeated[number] && added <= smallFunction && !facts.calls.isRecursive[callee])
            inlining[number] = Inlining::Always;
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
