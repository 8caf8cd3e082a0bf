// How many turns a loop takes, by the test at its bottom.
//
// LLVM's scalar evolution gives up on `i <= n` in a loop with checks, since n might be the largest
// int. We only ever test the count at run time, and so can answer "too many" for that case.
#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include <optional>

namespace duck::codegen {

class TurnCount {
public:
  static std::optional<TurnCount> of(const llvm::Loop &loop, llvm::ScalarEvolution &evolution);

  /// The number of the last turn, counting from 0, or one that is 2^63 or more without its sign.
  llvm::Value *lastTurn(llvm::IRBuilder<> &builder, llvm::SCEVExpander &expander) const;

private:
  /// LLVM's answer. If it has none: the loop goes on while `first + turn * step` compares with
  /// `limit` by `goesOn`.
  const llvm::SCEV *exact = nullptr;
  const llvm::SCEV *first = nullptr;
  const llvm::SCEV *limit = nullptr;
  int64_t step = 0;
  llvm::CmpInst::Predicate goesOn{};
};

} // namespace duck::codegen
