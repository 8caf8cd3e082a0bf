// Computes with ints where floats are known to hold whole numbers.
//
// Every built-in gives a float, so IntroProg's `si ($modulo(n, 2) == 0)` converts a remainder to a
// float only to compare it. Up to 2^53 a float holds an int exactly, and there the two agree:
//
//     %f = sitofp i64 %r to double
//     fcmp oeq double %f, 0.0            becomes      icmp eq i64 %r, 0
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct WholeFloatsToInts : llvm::PassInfoMixin<WholeFloatsToInts> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
  /// It also runs on a function that is too long to optimise, whose loops will be outlined.
  static bool isRequired() { return true; }
};

} // namespace duck::codegen
