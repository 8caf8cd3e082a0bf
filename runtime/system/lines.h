// The runtime finds the source line that compiled code was at, from the tables of
// codegen/LineTable.h.
#pragma once

#include <stdint.h>

/// Returns the line of the instruction at that address, or 0 if it is not one of the program's own.
/// For the address 0, it returns the line that made the call to the runtime that is now in
/// progress.
uint32_t duck_compiled_line(uintptr_t address);
