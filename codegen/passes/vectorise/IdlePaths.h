// An iteration is idle if it only tests: it stores nothing, calls nothing, goes on to the next, and
// changes no variable but the counters. This finds the paths through a loop that such an iteration
// can take, for SkipIdleIterations.h.
//
//     for (j = i + 1; j < n; j++)        j is a counter
//       if (a[j] < a[least])             `least` is kept, so a[least] is one element throughout
//         least = j;                     this block is off the idle paths
#pragma once

#include "codegen/passes/vectorise/Legality.h"

#include <llvm/ADT/SetVector.h>

namespace duck::codegen {

class IdlePaths {
public:
  /// Returns nothing if no iteration can be idle, or if vectors would not tell that any faster.
  static std::optional<IdlePaths> of(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses);

  /// Whether an iteration can leave the variable as it was, by giving it this value.
  bool mayKeep(llvm::Value *value, const llvm::PHINode &variable, int depth = 0);
  /// Returns by how much an int or an address moves from one idle iteration to the next.
  std::optional<int64_t> strideOf(llvm::Value *value);

  llvm::Loop &loop;
  /// Each of these blocks comes after those that lead to it.
  llvm::SmallSetVector<llvm::BasicBlock *, 8> blocks;
  std::vector<Induction> counters;
  /// These are the loop's other variables.
  std::vector<llvm::PHINode *> kept;

private:
  explicit IdlePaths(llvm::Loop &loop) : loop(loop) {}

  bool isReached(llvm::BasicBlock &block) const;
  bool canBeIdle(llvm::BasicBlock &block);
  void dropDeadEnds();
  /// Whether vectors can compute the value for eight idle iterations.
  bool isComputable(llvm::Value *value);
  bool canLoad(llvm::LoadInst &load);
  std::optional<int64_t> findStride(llvm::Instruction &instruction);

  llvm::DenseMap<llvm::Value *, bool> computable;
  llvm::DenseMap<llvm::Value *, std::optional<int64_t>> strides;
};

} // namespace duck::codegen
