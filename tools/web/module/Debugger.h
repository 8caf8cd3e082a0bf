// This class turns a debugger's lines and steps into the VM's stops, and answers its questions
// about a paused run. tools/web/engine/types.ts lists the questions and their answers.
#pragma once

#include "ir/vm/Machine.h"

namespace duck::web {

class Debugger {
public:
  Debugger(const ir::Program &program, const vm::Machine &machine)
      : program(program), machine(machine) {}

  /// The question and the answer are both JSON.
  std::string answer(std::string_view question);

  /// Returns the stops for Machine::resume, which are empty while nothing is to pause the run.
  std::span<const uint32_t> stops() const { return depths; }

private:
  /// Returns the line that each breakpoint has moved to: the next that has code, or 0.
  std::vector<uint32_t> setBreakpoints(const std::vector<uint32_t> &lines);
  void chooseStops(const std::string &step);
  const std::vector<uint32_t> &lineStarts();

  const ir::Program &program;
  const vm::Machine &machine;
  /// A line is entered from another line at these quadruples.
  std::vector<uint32_t> knownLineStarts;
  std::vector<uint32_t> breakpoints;
  std::string lastStep = "continue";
  /// This many calls were in progress when the last step began.
  uint32_t stepDepth = 0;
  std::vector<uint32_t> depths;
};

} // namespace duck::web
