// LLVM IR as text.
#pragma once

#include "codegen/lower/Lowered.h"

#include <span>

namespace llvm {
class Module;
} // namespace llvm

namespace duck::codegen {

std::string printModule(const llvm::Module &module);

/// For a module that is still as it was lowered: a comment puts each quadruple above its code.
std::string printBesideQuadruples(const llvm::Module &module, const ir::Program &program,
                                  std::span<const Lowered> functions);

} // namespace duck::codegen
