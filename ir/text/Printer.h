// These functions print a program in the .quad format, and in the views that the course asks for.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

/// Version 2 adds string values.
inline constexpr int64_t newestFormatVersion = 2;

/// Returns the oldest version that can hold the program, so that an older duckc reads all that it
/// can.
inline int64_t formatVersionFor(const Program &program) { return program.storesStrings() ? 2 : 1; }

/// Prints the .quad format, which readProgram reads back.
std::string printProgram(const Program &program);

/// Returns whether a text starts as printProgram starts it, and so was not written by hand.
bool isPrintedProgram(std::string_view text);

/// Prints the numbered quadruples alone, with names or with virtual addresses in their place.
std::string printListing(const Program &program, bool withAddresses);

/// Prints the function directory, the variable tables and the constant table.
std::string printSymbolTables(const Program &program, Language language);

/// Prints each function's basic blocks, for Graphviz.
std::string printControlFlow(const Program &program);

} // namespace duck::ir
