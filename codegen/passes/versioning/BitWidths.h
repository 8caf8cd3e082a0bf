// The part of a loop's guard (VersionLoops.h) that settles overflow checks, by counting bits.
//
// A sum fits in 64 bits if its operands fit in 63, and a product if theirs add up to 64. Each
// operand hands its share down, until it is known to fit, or is something that the guard can test:
//
//     total + weight * pixel[j]      a pixel has 8 bits, so test that the weight has at most 55
#pragma once

#include "codegen/passes/versioning/LoopBounds.h"

#include <llvm/IR/IntrinsicInst.h>

namespace duck::codegen {

class BitWidths {
public:
  explicit BitWidths(LoopBounds &bounds) : bounds(bounds) {}

  /// Takes on the operation, if a test before the loop can show that it never overflows.
  bool include(llvm::WithOverflowInst &operation);
  /// Computes that test, for all the operations that were taken on.
  llvm::Value *areSmallEnough();

private:
  /// The guard must find these bounds valid, and within that many bits.
  struct Demand {
    Bounds bounds;
    unsigned bits;
  };

  /// These say whether the guard can show that a value fits in that many bits, its sign included.
  /// They add to `pending` what the guard must test for it.
  bool fits(llvm::Value *value, unsigned bits);
  bool resultFits(unsigned opcode, llvm::Value *left, llvm::Value *right, unsigned bits);
  bool sumFits(llvm::PHINode &sum, unsigned bits);
  unsigned knownBits(const llvm::Value *value) const;

  LoopBounds &bounds;
  /// What the operation at hand needs, and how many more values may be looked at for it.
  llvm::SmallVector<Demand> pending;
  int budget = 0;
  /// No two of these have the same bounds.
  llvm::SmallVector<Demand> demands;
};

} // namespace duck::codegen
