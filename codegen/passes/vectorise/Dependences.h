// Dependence analysis. The vector loop loads for eight iterations first, and stores last. That is
// wrong if one of the eight reads, or overwrites, what an earlier one stored:
//
//     a[i] = a[i + 1]       reads what only a later iteration stores, which is safe
//     a[i] = a[i - 8]       reads what the previous eight stored, which is safe
//     a[i] = a[i - 3]       is never vectorised
//     a[i] = a[i - k]       is tested once, before the loop
//     a[i] = a[i] + a[k]    is tested in each vector iteration: does it store to a[k]?
//
// LLVM's LoopAccessAnalysis does not serve. It assumes that the vector loop keeps its loads and
// stores in their order, and ours must delay every store until the checks have passed. It also
// needs LLVM's own trip count, which a checked loop often lacks (TripCount.h).
#pragma once

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/Instructions.h>

#include <optional>

namespace duck::codegen {

/// How many iterations run at once.
constexpr unsigned laneCount = 8;

/// A load or a store in the loop.
struct Access {
  llvm::Instruction *instruction;
  /// The address in the first iteration.
  const llvm::SCEV *start;
  /// The bytes from one iteration's element to the next.
  int64_t stride;
  /// A load is speculative if a check follows it, since its later lanes then run before that check
  /// has passed in the earlier ones. Such a load has the size of its array here, to keep within it.
  std::optional<int64_t> arrayBytes;

  bool isLoad() const { return llvm::isa<llvm::LoadInst>(instruction); }
  int64_t bytes() const { return llvm::getLoadStoreType(instruction)->getScalarSizeInBits() / 8; }
  bool isConsecutive() const { return std::abs(stride) == bytes(); }
};

struct Dependence {
  const Access *store;
  const Access *other;
  /// The bytes by which the store is ahead of the other, in the direction that it moves.
  const llvm::SCEV *distance;
  /// If the other access moves too, distances from this one up to eight elements are not safe.
  int64_t leastUnsafe;
};

/// Returns nothing unless the address moves by the same number of bytes in every iteration.
std::optional<Access> describeAccess(llvm::Instruction &instruction, const llvm::Loop &loop,
                                     llvm::ScalarEvolution &evolution);

/// Takes the accesses in the order of an iteration. Returns the pairs that must be tested at run
/// time, or nothing if some pair is never safe.
std::optional<std::vector<Dependence>> findDependences(llvm::ArrayRef<Access> accesses,
                                                       llvm::AAResults &aliases,
                                                       llvm::ScalarEvolution &evolution);

} // namespace duck::codegen
