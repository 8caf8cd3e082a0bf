// The optimiser's pipeline says which passes run on a lowered module, and in what order.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace duck::codegen {

/// The log may be null.
void optimise(llvm::Module &module, llvm::TargetMachine &target, const Options &options,
              PassLog *log);

} // namespace duck::codegen
