// Runs LLVM's verifier, and checks the rules of Invariants.h, after every pass. A pass that breaks
// one is then named at once, and not found later through a program that goes wrong.
#pragma once

namespace llvm {
class Module;
class PassInstrumentationCallbacks;
} // namespace llvm

namespace duck::codegen {

/// Verifies the module now, and again after each pass. A violation is reported on standard error,
/// and aborts the compiler.
void verifyEachPass(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks);

} // namespace duck::codegen
