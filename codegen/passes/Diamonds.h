// Finds the diamonds of a function: the `if` statements whose two arms part at one branch and meet
// again. Checks cut an arm into several blocks, so LLVM's own search does not see these.
#pragma once

#include <llvm/IR/Instructions.h>

namespace duck::codegen {

/// A chain of blocks with no other way in. Each ends in a jump or in a check (Invariants.h), and
/// never in a switch. A missing `else` has no blocks.
using Arm = llvm::SmallVector<llvm::BasicBlock *, 4>;

struct Diamond {
  llvm::BranchInst *branch;
  /// The first arm runs if the condition is true.
  std::array<Arm, 2> arms;
  llvm::BasicBlock *join;
};

/// The arms of different diamonds share no block.
std::vector<Diamond> findDiamonds(llvm::Function &function);

} // namespace duck::codegen
