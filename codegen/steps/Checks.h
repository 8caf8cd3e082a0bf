// Finds the runtime checks in LLVM IR, after LLVM's passes have rearranged it.
#pragma once

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Instructions.h>

#include <optional>

namespace duck::codegen {

/// A branch with one side that ends the program with an error.
struct Check {
  llvm::BranchInst *branch;
  /// The value of the branch's condition when the check passes.
  bool passing;
  /// The function of the runtime that reports the error, and its arguments as of the branch.
  llvm::StringRef failure;
  llvm::SmallVector<llvm::Value *, 6> report;
};

/// The check that ends the block, if one does.
std::optional<Check> checkEnding(llvm::BasicBlock &block);

/// Whether nothing but an error ends the loop before the test at its bottom does.
bool runsEveryTurn(const llvm::Loop &loop);

} // namespace duck::codegen
