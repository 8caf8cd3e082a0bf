// Lowering records where the code of each quadruple begins, for the listing that shows the two side
// by side.
#pragma once

#include "ir/Program.h"

namespace llvm {
class Instruction;
} // namespace llvm

namespace duck::codegen {

struct Lowered {
  const ir::Function &source;
  /// Each quadruple of the function has its first instruction here, or null if it has none.
  std::vector<const llvm::Instruction *> beginnings;
};

} // namespace duck::codegen
