// Reductions: a variable that a loop only adds ints to, or keeps the least or greatest in.
//
// Each lane keeps a result of its own, and they are combined after the loop. That changes the order
// of a sum, and the scalar loop must fail if any of its own partial sums overflows. Such a sum is
// always the starting value plus one partial sum from each lane, so none can overflow while the
// starting value is below 2^62 and every lane stays below 2^58. The vector loop checks that
// instead.
//
// LLVM's RecurrenceDescriptor does not serve. It does not know a checked addition, and it refuses a
// sum that leaves the loop in more than one way, as it does when a failure reports it.
#pragma once

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/IRBuilder.h>

#include <optional>

namespace duck::codegen {

struct Reduction {
  static constexpr unsigned startBits = 62;
  static constexpr unsigned laneBits = 58;

  /// The variable, at the top of the loop.
  llvm::PHINode *phi;
  /// This is smax or smin, or none for a sum.
  llvm::Intrinsic::ID extreme = llvm::Intrinsic::not_intrinsic;
  /// Whether one of its additions may overflow.
  bool isChecked = false;
  /// Every value that it takes within an iteration.
  llvm::SmallPtrSet<llvm::Value *, 8> values;

  /// Returns what each lane starts from.
  llvm::Value *seed(llvm::Value *start) const;
  llvm::Value *combine(llvm::IRBuilder<> &builder, llvm::Value *start, llvm::Value *lanes) const;
};

/// Returns nothing if the loop does anything else with the variable, such as test it.
std::optional<Reduction> findReduction(llvm::PHINode &phi, const llvm::Loop &loop);

} // namespace duck::codegen
