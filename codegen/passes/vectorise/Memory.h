// The loads and stores of one iteration of the vector loop.
#pragma once

#include "codegen/passes/vectorise/Lanes.h"

namespace duck::codegen {

struct Memory {
  /// Loads each lane's element, or zero outside the mask.
  llvm::Value *load(const Access &access, llvm::Value *mask);
  /// Loads eight consecutive elements that are known to be inside the array.
  llvm::Value *loadAll(const Access &access);
  /// Bails out if a lane of the mask would load from outside its array. `offset` is the load's offset
  /// in the loop's first iteration.
  void requireInArray(const Access &access, llvm::Value *offset, llvm::Value *mask);
  void store(const Access &access, llvm::Value *mask);
  /// Computes whether a lane of the mask stores to the one element that a load stays on.
  llvm::Value *storesToFixed(const Dependence &dependence, llvm::Value *distance,
                             llvm::Value *mask);

  /// Returns the lowest address that the eight iterations reach.
  llvm::Value *addressOf(const Access &access);
  /// Converts between the order of the iterations and that of memory.
  llvm::Value *ordered(const Access &access, llvm::Value *vector);
  /// Loads elements that are not consecutive, one by one.
  llvm::Value *gather(const Access &access);
  llvm::Constant *zero();

  Lanes &lanes;
  llvm::IRBuilder<> &builder;
  /// Each access's address in the loop's first iteration.
  const llvm::DenseMap<const Access *, llvm::Value *> &starts;
  /// The number of the first of the eight iterations.
  llvm::Value *iteration;
};

} // namespace duck::codegen
