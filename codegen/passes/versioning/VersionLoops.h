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
// what lets it be vectorised. LoopBounds.h, BitWidths.h and SetElements.h build the parts of the
// guard.
//
// LLVM's inductive range check elimination (IRCE) does not serve. It removes only index checks, so
// the unset and overflow checks would still keep the loop from being vectorised, and it gives up on
// an index that is wrapped around or stands under an `if`.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Only a rotated loop, whose test is at its bottom, has a trip count for the guard to use.
struct VersionLoops : llvm::PassInfoMixin<VersionLoops> {
  explicit VersionLoops(bool checksItself) : checksItself(checksItself) {}
  llvm::PreservedAnalyses run(llvm::Function &function,
                              llvm::FunctionAnalysisManager &analyses) const;

  /// Whether the fast version keeps its checks, and aborts if one fails. See SelfCheck.h.
  bool checksItself;
};

} // namespace duck::codegen
