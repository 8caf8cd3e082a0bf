// One function after plain lowering, for the steps that improve it with the analyses' facts.
#pragma once

#include "ir/Program.h"

#include <llvm/IR/Function.h>
#include <llvm/IR/ValueHandle.h>

namespace duck::codegen {

struct Lowered {
  const ir::Function &source;
  llvm::Function &target;
  /// By quadruple of the function: what it writes. A handle follows its value if that is replaced.
  std::vector<llvm::WeakTrackingVH> results;
  /// And its first instruction, or null.
  std::vector<const llvm::Instruction *> beginnings;

  /// Null if it writes nothing, or LLVM has already folded it to a constant.
  llvm::Instruction *resultOf(uint32_t quad) const {
    return llvm::dyn_cast_or_null<llvm::Instruction>(results[quad - source.begin]);
  }
};

} // namespace duck::codegen
