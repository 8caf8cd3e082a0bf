// Looks up the passes of Passes.def, and makes them known to LLVM by name.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Pass;
class PassBuilder;
class TargetMachine;
} // namespace llvm

namespace duck::codegen {

bool isOurPass(std::string_view name);

/// Returns a sentence on what a pass does, whether it is ours or LLVM's.
ir::Phrase describePass(std::string_view name);

/// Lets the builder's pipelines name our passes on IR. One that the options disable does nothing.
void registerOurPasses(llvm::PassBuilder &builder, const llvm::TargetMachine &target,
                       const Options &options);

/// Returns a new pass over machine code, or null if the name is not that of one.
llvm::Pass *createMachinePass(std::string_view name);

} // namespace duck::codegen
