// LLVM's x86-64 back end.
#pragma once

#include "codegen/Codegen.h"

#include <llvm/Target/TargetMachine.h>

namespace duck::codegen {

std::unique_ptr<llvm::TargetMachine> createTarget(const Options &options);

/// An object file, or its assembly.
std::string emitMachineCode(llvm::Module &module, llvm::TargetMachine &target, bool asText);

} // namespace duck::codegen
