// Reductions: a variable that a loop only adds ints to, or keeps the least or greatest in.
//
// Each lane keeps a total of its own, and they are combined after the last block. That changes the
// order of a sum, and the plain loop must fail if any of its own partial sums overflows. Such a sum
// is always the starting value plus one total from each lane, so none can overflow while the
// starting value is below 2^62 and every lane stays below 2^58. The wide loop checks that instead.
#pragma once

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IRBuilder.h>

#include <optional>

namespace duck::codegen {

struct Total {
  static constexpr unsigned startBits = 62;
  static constexpr unsigned laneBits = 58;

  /// The variable, at the top of the loop.
  llvm::PHINode *phi;
  /// smax or smin, and none for a sum.
  llvm::Intrinsic::ID extreme = llvm::Intrinsic::not_intrinsic;
  /// Whether one of its additions may overflow.
  bool isChecked = false;
  /// Every value that it takes within a turn.
  llvm::SmallPtrSet<llvm::Value *, 8> values;

  /// What each lane starts from.
  llvm::Value *seed(llvm::Value *start) const;
  llvm::Value *combine(llvm::IRBuilder<> &builder, llvm::Value *start, llvm::Value *lanes) const;
};

/// Empty if the loop does anything else with the variable, such as test it.
std::optional<Total> findTotal(llvm::PHINode &phi, const llvm::Loop &loop);

} // namespace duck::codegen
