#include "codegen/passes/FloatsAsBits.h"

#include "codegen/passes/Statistic.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>

namespace duck::codegen {
namespace {

/// Below this many uses of float constants, the back end's search takes no time worth saving.
constexpr size_t minUses = 1000;

Statistic functions("floats-as-bits", "functions whose floats are written as bits");

} // namespace

llvm::PreservedAnalyses FloatsAsBits::run(llvm::Function &function,
                                          llvm::FunctionAnalysisManager & /*analyses*/) {
  llvm::SmallVector<llvm::Use *> uses;
  // A cast cannot stand before a phi, and few constants are there.
  for (llvm::Instruction &instruction : llvm::instructions(function))
    for (llvm::Use &use : instruction.operands())
      if (llvm::isa<llvm::ConstantFP>(use.get()) && !llvm::isa<llvm::PHINode>(instruction))
        uses.push_back(&use);
  if (uses.size() < minUses)
    return llvm::PreservedAnalyses::all();

  for (llvm::Use *use : uses) {
    auto *real = llvm::cast<llvm::ConstantFP>(use->get());
    auto *bits = llvm::ConstantInt::get(real->getContext(), real->getValue().bitcastToAPInt());
    use->set(llvm::CastInst::Create(llvm::Instruction::BitCast, bits, real->getType(), "",
                                    llvm::cast<llvm::Instruction>(use->getUser())->getIterator()));
  }
  ++functions;
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
