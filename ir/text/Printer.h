// The printed forms of a program: the .quad format, and the views that the course asks for.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

/// Version 2 adds string values.
inline constexpr int64_t newestFormatVersion = 2;

/// The oldest that can hold the program, so that an older duckc reads all that it can.
inline int64_t formatVersionFor(const Program &program) { return program.storesStrings() ? 2 : 1; }

/// The .quad format, which readProgram reads back.
std::string printProgram(const Program &program);

/// Whether a text starts as printProgram starts it, and so was not written by hand.
bool isPrintedProgram(std::string_view text);

/// The numbered quadruples alone, with names or with virtual addresses in their place.
std::string printListing(const Program &program, bool withAddresses);

/// The function directory, the variable tables and the constant table.
std::string printSymbolTables(const Program &program, Language language);

/// Each function's basic blocks, for Graphviz.
std::string printControlFlow(const Program &program);

} // namespace duck::ir
