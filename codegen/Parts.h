// A large program is compiled in parts, each a module of its own, so that threads can share the
// work and time and memory stay linear. The parts depend on the program alone, not on the machine.
#pragma once

#include "ir/Program.h"

namespace duck::codegen {

struct Part {
  /// A range of Program::functions.
  uint32_t begin = 0;
  uint32_t end = 0;
  bool isOptimised = true;

  bool contains(uint32_t function) const { return function >= begin && function < end; }
};

Part wholeProgram(const ir::Program &program);
std::vector<Part> splitProgram(const ir::Program &program);

} // namespace duck::codegen
