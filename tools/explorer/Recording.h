// The first steps of a program's run in the VM.
#pragma once

#include "ir/vm/Vm.h"

namespace duck::explorer {

struct Recording {
  std::vector<vm::Step> steps;
  /// By step: what it printed.
  std::vector<std::string> printed;
  /// The runtime error, if there was one.
  std::string errors;
  bool isCutShort = false;
};

/// The program reads standard input, unless that is a terminal. It saves no pictures.
Recording record(const ir::Program &program);

} // namespace duck::explorer
