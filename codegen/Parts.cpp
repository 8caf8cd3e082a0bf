#include "codegen/Parts.h"

#include <algorithm>

namespace duck::codegen {
namespace {

/// In quadruples. A part takes no more functions once it is past this. No call between parts can be
/// inlined, so it is large enough for a course's programs to be one part. Raising it leaves fewer
/// parts for the threads to share, and each takes more memory.
constexpr uint32_t partSize = 5000;

bool hasLoop(const ir::Program &program, const ir::Function &function) {
  return std::ranges::any_of(function.quadNumbers(), [&](uint32_t number) {
    const ir::Quad &quad = program.quads[number];
    return ir::isJump(quad.opcode) && quad.result.index <= number;
  });
}

} // namespace

Part wholeProgram(const ir::Program &program) { return {0, program.mainIndex() + 1}; }

std::vector<Part> splitProgram(const ir::Program &program) {
  std::vector<Part> parts;
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const ir::Function &function = program.functions[index];
    bool isOptimised = !isHuge(function) || hasLoop(program, function);
    if (parts.empty() || !isOptimised || !parts.back().isOptimised ||
        function.begin - program.functions[parts.back().begin].begin > partSize)
      parts.push_back({index, index, isOptimised});
    parts.back().end++;
  }
  return parts;
}

} // namespace duck::codegen
