// A load that moves ahead of its loop runs even where the loop would never have reached it, or
// would have failed its index check first. So it must be kept inside its array.
#pragma once

#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {

/// Whether the size of the load's array is known, as `addressInArray` needs it to be.
bool hasKnownArray(const llvm::LoadInst &load);

/// This describes an address for a load, relative to the load's array.
struct AddressInArray {
  /// The address is the one that was asked for if `isInside`, and else the start of the array.
  llvm::Value *address;
  llvm::Value *isInside;
  /// These are the bytes of the array that lie before an element that is inside, and after it.
  llvm::Value *before;
  llvm::Value *after;
};

AddressInArray addressInArray(llvm::IRBuilder<> &builder, llvm::LoadInst &load,
                              llvm::Value *address);

} // namespace duck::codegen
