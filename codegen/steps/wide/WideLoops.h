// Vectorisation with checks: runs most turns of a loop over arrays eight at a time, in AVX2.
//
// LLVM vectorises no loop that has a check left in it, and for a portable executable it uses only
// SSE2. This step puts a call before the loop, to a function of its own that is compiled for AVX2:
//
//     i = 0;
//     if (duck_has_avx2 && n > 16)
//       for (; i + 8 < n; i += 8) {
//         t = a[i .. i + 7] + b[i .. i + 7];
//         if (any of the eight overflowed) break;
//         a[i .. i + 7] = t;
//       }
//     for (; i < n; i++) { t = a[i] + b[i]; check(that fits); a[i] = t; }
//
// A block of eight turns stores nothing until all its checks have passed, and reports nothing. In
// doubt it stops, and the plain loop goes on from the block's first turn. So an error comes where
// it always did, on any processor. A sum of floats would change its order, and is never widened.
//
// Candidate.h picks the loops, Overlaps.h keeps memory in order, Lanes.h widens the arithmetic,
// Memory.h the loads and stores, and Totals.h the sums.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// Loops must be rotated. It runs on the module, since it adds functions.
struct WidenLoops : llvm::PassInfoMixin<WidenLoops> {
  explicit WidenLoops(bool isAvx2Certain) : isAvx2Certain(isAvx2Certain) {}
  llvm::PreservedAnalyses run(llvm::Module &module, llvm::ModuleAnalysisManager &analyses) const;

  /// Whether `--cpu` has promised it.
  bool isAvx2Certain;
};

} // namespace duck::codegen
