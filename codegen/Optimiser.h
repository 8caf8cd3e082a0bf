// The passes that LLVM runs on a lowered module.
#pragma once

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace duck::codegen {

/// `level` is from 1 to 3.
void optimise(llvm::Module &module, llvm::TargetMachine &target, unsigned level);

} // namespace duck::codegen
