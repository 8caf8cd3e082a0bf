// Decides whether a loop can be widened, and lists what the wide version needs to know of it.
#pragma once

#include "codegen/steps/TurnCount.h"
#include "codegen/steps/wide/Overlaps.h"
#include "codegen/steps/wide/Totals.h"

#include <llvm/IR/PassManager.h>

namespace duck::codegen {

/// A variable that moves by the same step in every turn.
struct Counter {
  llvm::PHINode *phi;
  llvm::ConstantInt *step;
};

struct Candidate {
  llvm::Loop *loop;
  TurnCount turns;
  /// Each comes after those that lead to it.
  std::vector<llvm::BasicBlock *> blocks;
  /// Those that every turn goes through.
  llvm::SmallPtrSet<llvm::BasicBlock *, 8> alwaysReached;
  std::vector<Counter> counters;
  std::vector<Total> totals;
  std::vector<Access> accesses;
  std::vector<Overlap> overlaps;
  /// What the stores, checks and totals are computed from. Addresses are not among it.
  llvm::SmallPtrSet<llvm::Instruction *, 32> needed;
};

std::optional<Candidate> examineLoop(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses);

} // namespace duck::codegen
