// Rewrites the instructions of one iteration to work on vectors, with a lane for each of eight
// iterations.
//
// There are no branches. Both arms of an `if` are computed, and each has a mask of the lanes that
// really take it; that is if-conversion. A check becomes a reason to bail out to the scalar loop,
// and several reasons share one branch.
#pragma once

#include "codegen/passes/vectorise/Dependences.h"
#include "codegen/passes/vectorise/Reductions.h"

#include <llvm/IR/IntrinsicInst.h>

#include <map>

namespace duck::codegen {

class Lanes {
public:
  /// `bailOut` is the block that leaves the vector loop. What does not change in the loop is
  /// computed before the terminator of `entry`.
  Lanes(const llvm::Loop &loop, llvm::ArrayRef<Reduction> reductions, llvm::IRBuilder<> &builder,
        llvm::BasicBlock &entry, llvm::BasicBlock &bailOut)
      : loop(loop), reductions(reductions), builder(builder), entry(entry), bailOut(bailOut) {}

  /// Whether `vectorise` can take it. Loads, stores and branches are not asked about.
  static bool supports(const llvm::Instruction &instruction);
  /// Whether one lane of it takes so long that a vector pays, even in a loop with no loads.
  static bool isSlowAlone(const llvm::Instruction &instruction);
  /// Whether it freezes the pair that a checked operation gives, or extracts one half of it. Such a
  /// pair is vectorised as its result alone.
  static bool takesCheckedResult(const llvm::Instruction &instruction);

  llvm::Value *of(llvm::Value *scalar);
  void define(llvm::Value *scalar, llvm::Value *vector) { values[scalar] = vector; }
  void vectorise(llvm::Instruction &instruction, llvm::Value *mask);

  /// Computes which lanes reach the block. The blocks before it must be vectorised already.
  llvm::Value *maskOf(llvm::BasicBlock &block, bool isAlwaysReached);
  llvm::Value *maskOfEdge(llvm::BasicBlock &from, llvm::BasicBlock &to);
  /// Returns a mask as one int, with a bit for each lane.
  llvm::Value *bitsOf(llvm::Value *mask);

  /// Notes a reason to bail out, which is a mask or a single condition.
  void bailOutIf(llvm::Value *condition);
  /// Bails out at once if a lane of the mask is set, but computes the mask only if `mayBeSet` holds,
  /// which it seldom does.
  void bailOutRarely(llvm::Value *mayBeSet, llvm::function_ref<llvm::Value *()> computeMask);
  /// Emits the branch for the reasons that were noted since the last one.
  void emitBailOut();

private:
  llvm::Value *vectoriseChecked(llvm::WithOverflowInst &operation, llvm::Value *mask);
  llvm::Value *vectoriseDivision(llvm::Instruction &division, llvm::Value *mask);
  llvm::Value *vectorisePlain(llvm::Instruction &instruction);
  /// Bails out if a lane of the mask has any of those bits set.
  void bailOutOnBits(llvm::Value *vector, uint64_t bits, llvm::Value *mask);
  void bailOutUnlessBelow(unsigned bits, llvm::Value *vector, llvm::Value *mask);

  const llvm::Loop &loop;
  llvm::ArrayRef<Reduction> reductions;
  llvm::IRBuilder<> &builder;
  llvm::BasicBlock &entry;
  llvm::BasicBlock &bailOut;

  llvm::DenseMap<llvm::Value *, llvm::Value *> values;
  llvm::DenseMap<llvm::BasicBlock *, llvm::Value *> masks;
  /// The reasons that have no branch yet. They are a condition, and for each set of bits a value
  /// that must have none of them.
  llvm::Value *pendingCondition = nullptr;
  std::map<uint64_t, llvm::Value *> pendingBits;
};

} // namespace duck::codegen
