// `--emit=passes`: prints each function after each pass, and keeps the difference from before.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Module;
class PassInstrumentationCallbacks;
} // namespace llvm

namespace duck::codegen {

/// Adds to the log as the passes run. The module's values get names, so that removing one does not
/// renumber the others.
void reportChanges(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks,
                   PassLog &log);

} // namespace duck::codegen
