// Computes, before a loop starts, the lowest and the highest that an int will be in any iteration.
//
//     for (j = 1; j < n; j++) {
//       a[j - 1]                       from 0 to n - 2
//       a[(j + 1) mod n]               from 0 to n - 1
//       if (j >= w) { a[j - w] }       from max(1 - w, 0) to n - 1 - w
//
// It rests on LLVM's scalar evolution (SCEV), which describes a value in a loop by a formula such
// as "starts at 0, and grows by 1 in each iteration". Its expander turns a formula into
// instructions. Those go in the preheader, the one block that leads into the loop.
#pragma once

#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include <optional>

namespace duck::codegen {

struct Bounds {
  llvm::Value *low;
  llvm::Value *high;
  /// The bounds hold only if this is true.
  llvm::Value *areValid;

  bool operator==(const Bounds &) const = default;
};

class LoopBounds {
public:
  /// Steps, iterations and operands are held below this, so that no product of two can wrap around.
  /// It is above the length of any array.
  static constexpr int64_t small = int64_t{1} << 30;

  LoopBounds(llvm::Loop &loop, llvm::ScalarEvolution &evolution, llvm::SCEVExpander &expander,
             const llvm::DominatorTree &dominators);

  /// Returns the bounds of the value over the iterations that reach that block.
  std::optional<Bounds> of(llvm::Value *value, llvm::BasicBlock *block);
  /// Computes whether the bounds are valid, and from `low` to `high` or tighter.
  llvm::Value *areWithin(const Bounds &bounds, int64_t low, int64_t high);
  /// Returns the range of the iteration number, which starts at 0.
  std::optional<Bounds> ofIterations();
  /// The guard will ensure that a branch goes this way.
  void assumeTaken(llvm::BasicBlock &from, llvm::BasicBlock &to);

  llvm::Loop &loop;
  llvm::ScalarEvolution &evolution;
  const llvm::DominatorTree &dominators;
  /// This inserts at the end of the preheader.
  llvm::IRBuilder<> builder;

private:
  std::optional<Bounds> ofFormula(const llvm::SCEV *formula);
  std::optional<Bounds> ofRemainder(llvm::Value *value);
  void tighten(Bounds &bounds, const llvm::SCEV *formula, llvm::Value *condition, bool isTrue);
  llvm::Value *isSmall(llvm::Value *value);
  /// Computes the formula before the loop. Returns null if that cannot be done.
  llvm::Value *expand(const llvm::SCEV *formula);

  llvm::SCEVExpander &expander;
  /// The number of the last iteration, or null if it is not known.
  llvm::Value *lastIteration = nullptr;
  /// The value that each phi has on the paths of `assumeTaken`.
  llvm::DenseMap<llvm::Value *, llvm::Value *> usualValues;
  llvm::DenseMap<const llvm::SCEV *, Bounds> known;
};

} // namespace duck::codegen
