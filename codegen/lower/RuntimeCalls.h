// What LLVM may assume of the functions in runtime/.
#pragma once

#include <llvm/IR/Function.h>

namespace duck::codegen {

/// The runtime reaches a program's variables only through the pointers that it is given. Saying so
/// lets globals stay in registers across a print or a check.
inline void describeRuntimeFunction(llvm::Function &function,
                                    llvm::ModRefInfo arguments = llvm::ModRefInfo::Ref) {
  function.setDoesNotThrow();
  function.addFnAttr(llvm::Attribute::NoCallback);
  function.setMemoryEffects(llvm::MemoryEffects::inaccessibleMemOnly() |
                            llvm::MemoryEffects::argMemOnly(arguments));
  for (llvm::Argument &argument : function.args())
    if (argument.getType()->isPointerTy())
      argument.addAttr(llvm::Attribute::NoCapture);
}

} // namespace duck::codegen
