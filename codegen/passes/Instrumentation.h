// Calls back around each pass, for the verifier and for `--emit=passes`. LLVM runs a pass on a
// loop, a function, a cycle of the call graph or the module. Here each of those is a list of
// functions.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>

#include <functional>

namespace llvm {
class Function;
class Module;
class PassInstrumentationCallbacks;
} // namespace llvm

namespace duck::codegen {

/// `pass` is the name that a pipeline uses. The functions all have bodies.
using BeforePass = std::function<void(llvm::StringRef pass, llvm::ArrayRef<llvm::Function *>)>;
using AfterPass = std::function<void(llvm::StringRef pass, llvm::ArrayRef<llvm::Function *>,
                                     bool mayHaveChanged)>;

/// Pass managers, which only run other passes, are left out.
void watchPasses(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks,
                 BeforePass before, AfterPass after);

} // namespace duck::codegen
