// The explorer runs the program in the VM, and records each step as data for page/replay.ts.
#pragma once

#include "frontend/diagnostics/Json.h"
#include "ir/Program.h"

namespace duck::explorer {

/// The program reads standard input, unless that is a terminal. Its pictures go into the data.
///
/// A step is its quadruple's number, or a list of that and three numbers for each thing that it
/// wrote: its slot, the element's offset or -1, and its value's place in `values`. A function's
/// slots are its locals and then its temporaries, and the globals count down from -1. A whole array
/// is first emptied, by the offset -1.
Json recordRun(const ir::Program &program);

} // namespace duck::explorer
