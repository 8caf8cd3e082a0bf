// Decides whether a loop can be vectorised, and lists what the vector version needs to know of it.
#pragma once

#include "codegen/passes/TripCount.h"
#include "codegen/passes/vectorise/Dependences.h"
#include "codegen/passes/vectorise/Reductions.h"

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// An induction variable moves by the same step in every iteration.
struct Induction {
  llvm::PHINode *phi;
  llvm::ConstantInt *step;

  /// Computes its value that many iterations after one in which it is `start`.
  llvm::Value *after(llvm::IRBuilder<> &builder, llvm::Value *start, llvm::Value *iterations) const;
  /// Computes its values in that iteration and the next seven.
  llvm::Value *inLanes(llvm::IRBuilder<> &builder, llvm::Value *start,
                       llvm::Value *iterations) const;
};

struct Candidate {
  llvm::Loop *loop;
  TripCount tripCount;
  /// Each block comes after those that lead to it.
  std::vector<llvm::BasicBlock *> blocks;
  /// The blocks that every iteration goes through.
  llvm::SmallPtrSet<llvm::BasicBlock *, 8> alwaysReached;
  std::vector<Induction> inductions;
  std::vector<Reduction> reductions;
  std::vector<Access> accesses;
  std::vector<Dependence> dependences;
  /// The instructions that the stores, checks and reductions are computed from, without addresses.
  llvm::SmallPtrSet<llvm::Instruction *, 32> needed;
};

std::optional<Candidate> examineLoop(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses);

} // namespace duck::codegen
