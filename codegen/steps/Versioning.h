// Loop versioning: gives a counted loop over arrays a second version, without the checks that one
// test before it can settle. It serves where ranges cannot, because a limit is only known at run
// time. With an array of 100, and an n that was read,
//
//     for (i = 0; i < n; i++) { check(0 <= i < 100); a[i] = 0.5; }
//
// becomes, in effect,
//
//     if (n <= 100) for (i = 0; i < n; i++) { a[i] = 0.5; }
//     else          for (i = 0; i < n; i++) { check(0 <= i < 100); a[i] = 0.5; }
//
// The test, or guard, reports nothing itself. If it fails the checked version runs, so an error
// comes exactly where it would have. The fast version has fewer exits, often just one, which is
// what lets it be vectorised. LoopBounds.h, Magnitudes.h and SetElements.h build the parts of the
// guard.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Loops must be rotated, which puts their test at the bottom, and in LCSSA form, in which a value
/// leaves a loop only through a phi at its exit.
struct VersionLoops : llvm::PassInfoMixin<VersionLoops> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
};

} // namespace duck::codegen
