#include "codegen/passes/EarlyLoad.h"

#include "codegen/passes/Invariants.h"

#include <llvm/Analysis/ValueTracking.h>

namespace duck::codegen {

using llvm::Value;

/// Returns the offset of the array's last element, which is negative if its size is not known.
static int64_t lastOffsetFor(const llvm::LoadInst &load) {
  const llvm::DataLayout &layout = load.getDataLayout();
  return bytesOfArray(*llvm::getUnderlyingObject(load.getPointerOperand()), layout) -
         static_cast<int64_t>(layout.getTypeStoreSize(load.getType()));
}

bool hasKnownArray(const llvm::LoadInst &load) { return lastOffsetFor(load) >= 0; }

AddressInArray addressInArray(llvm::IRBuilder<> &builder, llvm::LoadInst &load, Value *address) {
  Value *array = llvm::getUnderlyingObject(load.getPointerOperand());
  Value *last = builder.getInt64(lastOffsetFor(load));
  // Outside its array the address is poison, which `freeze` makes some number.
  Value *offset = frozen(builder, builder.CreatePtrDiff(builder.getInt8Ty(), address, array));
  Value *isInside = builder.CreateICmpULE(offset, last);
  Value *safe =
      builder.CreatePtrAdd(array, builder.CreateSelect(isInside, offset, builder.getInt64(0)));
  return {safe, isInside, offset, builder.CreateSub(last, offset)};
}

} // namespace duck::codegen
