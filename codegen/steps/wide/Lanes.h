// One turn's instructions, rewritten to work on vectors with a lane for each turn of a block.
//
// There are no branches. Both arms of an `if` are computed, and each has a mask of the lanes that
// really take it; that is if-conversion. A check adds to the block's doubts.
#pragma once

#include "codegen/steps/wide/Overlaps.h"
#include "codegen/steps/wide/Totals.h"

#include <llvm/IR/IntrinsicInst.h>

#include <map>

namespace duck::codegen {

class Lanes {
public:
  /// `giveUp` is the block to go to in doubt. What does not change in the loop is computed before
  /// the terminator of `entry`.
  Lanes(const llvm::Loop &loop, llvm::ArrayRef<Total> totals, llvm::IRBuilder<> &builder,
        llvm::BasicBlock &entry, llvm::BasicBlock &giveUp)
      : loop(loop), totals(totals), builder(builder), entry(entry), giveUp(giveUp) {}

  /// Whether `widen` can take it. Loads, stores and branches are not asked about.
  static bool supports(const llvm::Instruction &instruction);

  llvm::Value *of(llvm::Value *scalar);
  void define(llvm::Value *scalar, llvm::Value *wide) { values[scalar] = wide; }
  void widen(llvm::Instruction &instruction, llvm::Value *mask);

  /// The lanes that reach the block, once those before it are widened.
  llvm::Value *maskOf(llvm::BasicBlock &block, bool isAlwaysReached);
  llvm::Value *maskOfEdge(llvm::BasicBlock &from, llvm::BasicBlock &to);
  /// A mask as one int, with a bit for each lane.
  llvm::Value *bitsOf(llvm::Value *mask);

  /// Takes a mask, or a single condition.
  void doubt(llvm::Value *condition);
  /// Gives up here if there has been any doubt since the last time.
  void resolveDoubts();

private:
  llvm::Value *widenChecked(llvm::WithOverflowInst &operation, llvm::Value *mask);
  llvm::Value *widenPlain(llvm::Instruction &instruction);
  /// Doubts the lanes of the mask in which any of those bits is set.
  void doubtBits(llvm::Value *wide, uint64_t bits, llvm::Value *mask);
  void doubtUnlessBelow(unsigned bits, llvm::Value *wide, llvm::Value *mask);

  const llvm::Loop &loop;
  llvm::ArrayRef<Total> totals;
  llvm::IRBuilder<> &builder;
  llvm::BasicBlock &entry;
  llvm::BasicBlock &giveUp;

  llvm::DenseMap<llvm::Value *, llvm::Value *> values;
  llvm::DenseMap<llvm::BasicBlock *, llvm::Value *> masks;
  /// The open doubts: a condition, and for each set of bits, values that must have none of them.
  llvm::Value *doubted = nullptr;
  std::map<uint64_t, llvm::Value *> doubtedBits;
};

} // namespace duck::codegen
