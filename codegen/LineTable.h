// The line table maps machine code to source lines, so that Ctrl-C can say where the program was.
//
// A program that counted its lines as it ran would slow its loops. This table is only read after
// the signal, by runtime/system/lines.c, which describes it. LLVM writes it, from the `pcsections`
// notes that this pass puts on the finished instructions.
#pragma once

namespace llvm {
class Pass;
} // namespace llvm

namespace duck::codegen {

/// This attribute of a function gives the line of all its instructions that have none.
inline constexpr const char *lineAttribute = "duck-line";

/// Creates the pass, which works on machine code and must run last.
llvm::Pass *createLineTable();

} // namespace duck::codegen
