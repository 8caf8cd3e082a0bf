// The part of a loop's guard (Versioning.h) that settles overflow checks, by counting bits.
//
// A sum fits in 64 bits if its operands fit in 63, and a product if theirs add up to 64. Each
// operand hands its share down, until it is known to fit, or is something that the guard can test:
//
//     total + weight * pixel[j]      a pixel has 8 bits, so test that the weight has at most 55
#pragma once

#include "codegen/steps/LoopBounds.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/IR/IntrinsicInst.h>

namespace duck::codegen {

class Magnitudes {
public:
  explicit Magnitudes(LoopBounds &bounds) : bounds(bounds) {}

  /// Takes on the operation, if a test before the loop can show that it never overflows.
  bool include(llvm::WithOverflowInst &operation);
  /// That test, for all that were taken on.
  llvm::Value *areSmallEnough();

private:
  struct Demand {
    Bounds bounds;
    unsigned bits;
  };

  /// Bits count the sign. These add to `pending`.
  bool fits(llvm::Value *value, unsigned bits);
  bool resultFits(unsigned opcode, llvm::Value *left, llvm::Value *right, unsigned bits);
  bool sumFits(llvm::PHINode &sum, unsigned bits);
  unsigned knownBits(const llvm::Value *value) const;

  LoopBounds &bounds;
  /// What the operation at hand needs, and how many more values may be looked at for it.
  llvm::SmallVector<Demand> pending;
  int patience = 0;
  /// For each pair of bounds, the tightest demand on it.
  llvm::MapVector<std::pair<llvm::Value *, llvm::Value *>, Demand> demands;
};

} // namespace duck::codegen
