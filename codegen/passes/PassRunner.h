// Runs a pipeline of passes, LLVM's and ours, on one module. duckc and duck-opt both go through it,
// so a pass that runs alone in a test is set up as it is in the compiler.
#pragma once

#include "codegen/Codegen.h"

#include <llvm/Support/Error.h>

namespace llvm {
class Module;
class PassInstrumentationCallbacks;
class TargetMachine;
} // namespace llvm

namespace duck::codegen {

/// The pipeline is written as for `opt -passes=`; the error says what is wrong with its text.
/// `callbacks` holds any instrumentation that the caller wants.
llvm::Error runPasses(llvm::Module &module, llvm::StringRef pipeline, llvm::TargetMachine &target,
                      const Options &options, llvm::PassInstrumentationCallbacks &callbacks);

} // namespace duck::codegen
