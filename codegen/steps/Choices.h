// Finds the `if` statements of a function in LLVM IR, whose checks have cut each arm into pieces.
#pragma once

#include <llvm/IR/Instructions.h>

namespace duck::codegen {

struct Arm {
  /// Each but the last ends in a check. There are none in a missing `else`.
  llvm::SmallVector<llvm::BasicBlock *, 4> pieces;
};

struct Choice {
  llvm::BranchInst *branch;
  /// If the condition is true, and if it is false.
  std::array<Arm, 2> arms;
  /// Where both go on.
  llvm::BasicBlock *join;
};

/// Those whose arms hold no other `if` and no loop.
std::vector<Choice> findChoices(llvm::Function &function);

/// Only an element's load or store has an alias tag.
inline bool isElementAccess(const llvm::Instruction &instruction) {
  return instruction.hasMetadata(llvm::LLVMContext::MD_tbaa);
}

} // namespace duck::codegen
