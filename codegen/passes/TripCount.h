// The trip count of a loop: how many iterations it takes, by the test at its bottom.
//
// LLVM's scalar evolution gives up on `i <= n` in a loop with checks, since n might be the largest
// int. We only ever test the count at run time, and so can answer "too many" for that case.
#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include <optional>

namespace duck::codegen {

class TripCount {
public:
  static std::optional<TripCount> of(const llvm::Loop &loop, llvm::ScalarEvolution &evolution);

  /// Computes the number of the last iteration, which counts from 0. It is negative if the count is
  /// too large to know.
  llvm::Value *lastIteration(llvm::IRBuilder<> &builder, llvm::SCEVExpander &expander) const;

private:
  /// LLVM's answer. If it has none: the loop goes on while `first + iteration * step` compares with
  /// `limit` by `goesOn`.
  const llvm::SCEV *exact = nullptr;
  const llvm::SCEV *first = nullptr;
  const llvm::SCEV *limit = nullptr;
  int64_t step = 0;
  llvm::CmpInst::Predicate goesOn{};
};

} // namespace duck::codegen
