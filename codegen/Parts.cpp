#include "codegen/Parts.h"

namespace duck::codegen {
namespace {

/// In quadruples. A part takes no more functions once it is past this. No call between parts can be
/// inlined, so it is large enough for a course's programs to be one part. Raising it leaves fewer
/// parts for the threads to share, and each takes more memory.
constexpr uint32_t partSize = 5000;

} // namespace

Part wholeProgram(const ir::Program &program) { return {0, program.mainIndex() + 1}; }

std::vector<Part> splitProgram(const ir::Program &program) {
  std::vector<Part> parts;
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const ir::Function &function = program.functions[index];
    bool isOptimised = !isTooLargeToOptimise(function);
    if (parts.empty() || !isOptimised || !parts.back().isOptimised ||
        function.begin - program.functions[parts.back().begin].begin > partSize)
      parts.push_back({index, index, isOptimised});
    parts.back().end++;
  }
  return parts;
}

} // namespace duck::codegen
