// Strength reduction of divisions and remainders, by the ranges of their operands.
//
// Dividing is cheaper without signs, and cheaper again in 32 bits. If `n` is from 0 to 999:
//
//     sdiv i64 %n, 10      becomes      udiv i32 (trunc %n), 10
//
// The built-in remainder of ints becomes an instruction too, if its divisor is above zero. Where
// the ranges do not tell, a test does.
#pragma once

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

struct NarrowDivisions : llvm::PassInfoMixin<NarrowDivisions> {
  static llvm::PreservedAnalyses run(llvm::Function &function,
                                     llvm::FunctionAnalysisManager &analyses);
  /// It also runs on a function that is too long to optimise, whose loops will be outlined.
  static bool isRequired() { return true; }
};

} // namespace duck::codegen
