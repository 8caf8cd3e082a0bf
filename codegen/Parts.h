// Separate compilation. A large program is cut into parts, each a run of consecutive functions and
// an LLVM module of its own, so that threads can share the work and time and memory stay linear.
// The linker joins them again. The parts depend on the program alone, not on the machine.
//
// Ten functions of 1,200 quadruples make two parts of five. A huge function without loops has
// nothing to optimise (steps/Outlining.h), and so has a part to itself.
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
