// These functions print LLVM IR as text, for `--emit=llvm`.
#pragma once

#include "codegen/lower/Lowered.h"

#include <span>

namespace llvm {
class Module;
} // namespace llvm

namespace duck::codegen {

std::string printModule(const llvm::Module &module);

/// Prints each quadruple as a comment above its code. No pass may have changed the module yet.
std::string printBesideQuadruples(const llvm::Module &module, const ir::Program &program,
                                  std::span<const Lowered> functions);

} // namespace duck::codegen
