// The loads and stores of one block of turns.
#pragma once

#include "codegen/steps/wide/Lanes.h"

namespace duck::codegen {

struct Memory {
  /// Each lane's element, or zero outside the mask.
  llvm::Value *load(const Access &access, llvm::Value *mask);
  void store(const Access &access, llvm::Value *mask);
  /// Whether a lane of the mask stores to the one element that a load stays on.
  llvm::Value *storesToFixed(const Overlap &overlap, llvm::Value *lead, llvm::Value *mask);

  /// Of the block's lowest element.
  llvm::Value *addressOf(const Access &access);
  /// Between the order of the turns and that of memory.
  llvm::Value *ordered(const Access &access, llvm::Value *wide);
  /// Loads elements that are no neighbours, one by one.
  llvm::Value *gather(const Access &access);
  llvm::Constant *zero();

  Lanes &lanes;
  llvm::IRBuilder<> &builder;
  /// Each access's address in the loop's first turn.
  const llvm::DenseMap<const Access *, llvm::Value *> &starts;
  /// The block's first turn.
  llvm::Value *turn;
};

} // namespace duck::codegen
