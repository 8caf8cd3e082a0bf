// Dependence analysis. A block loads for all its turns first, and stores last. That is wrong if one
// turn reads, or overwrites, what an earlier turn of the same block stored:
//
//     a[i] = a[i + 1]       any turn reads what only a later one stores: safe
//     a[i] = a[i - 8]       what an earlier block stored: safe
//     a[i] = a[i - 3]       never widened
//     a[i] = a[i - k]       tested once, before the first block
//     a[i] = a[i] + a[k]    tested in each block: does it store to a[k]?
#pragma once

#include <llvm/Analysis/AliasAnalysis.h>
#include <llvm/Analysis/ScalarEvolution.h>
#include <llvm/IR/Instructions.h>

#include <optional>

namespace duck::codegen {

/// The turns in one block.
constexpr unsigned laneCount = 8;

/// A load or a store in the loop.
struct Access {
  llvm::Instruction *instruction;
  /// Its address in the first turn.
  const llvm::SCEV *start;
  /// The bytes from one turn's element to the next.
  int64_t stride;

  bool isLoad() const { return llvm::isa<llvm::LoadInst>(instruction); }
  bool walksNeighbours() const {
    return 8 * std::abs(stride) == llvm::getLoadStoreType(instruction)->getScalarSizeInBits();
  }
};

struct Overlap {
  const Access *store;
  const Access *other;
  /// The bytes by which the store is ahead of the other, in the direction that it moves.
  const llvm::SCEV *lead;
  /// For another that moves too: the least lead that is not safe. The greatest is under one block.
  int64_t leastUnsafe;
};

/// Empty unless its address moves by the same number of bytes in every turn.
std::optional<Access> describeAccess(llvm::Instruction &instruction, const llvm::Loop &loop,
                                     llvm::ScalarEvolution &evolution);

/// The pairs that must be tested at run time, among accesses in the order of a turn. Empty if some
/// pair is never safe.
std::optional<std::vector<Overlap>> findOverlaps(llvm::ArrayRef<Access> accesses,
                                                 llvm::AAResults &aliases,
                                                 llvm::ScalarEvolution &evolution);

} // namespace duck::codegen
