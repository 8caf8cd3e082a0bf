#include "codegen/steps/FloatsAsBits.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>

namespace duck::codegen {

void spellFloatsAsBits(const Lowered &lowered) {
  for (llvm::Instruction &instruction : llvm::instructions(lowered.target)) {
    for (llvm::Use &use : instruction.operands()) {
      auto *real = llvm::dyn_cast<llvm::ConstantFP>(use.get());
      if (!real)
        continue;
      auto *phi = llvm::dyn_cast<llvm::PHINode>(&instruction);
      llvm::Instruction *place = phi ? phi->getIncomingBlock(use)->getTerminator() : &instruction;
      auto *bits = llvm::ConstantInt::get(real->getContext(), real->getValue().bitcastToAPInt());
      use.set(llvm::CastInst::Create(llvm::Instruction::BitCast, bits, real->getType(), "",
                                     place->getIterator()));
    }
  }
}

} // namespace duck::codegen
