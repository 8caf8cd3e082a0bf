#include "codegen/steps/WholeFloats.h"

#include "codegen/lower/Instructions.h"

#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {

using ir::Interval;

void keepWholeFloatsAsInts(const Lowered &lowered, const ir::Facts &facts) {
  // For the results of arithmetic on floats: the same on ints.
  llvm::DenseMap<llvm::Value *, llvm::Value *> counterparts;
  for (uint32_t number : lowered.source.quadNumbers()) {
    const ir::Quad &quad = facts.program.quads[number];
    llvm::Instruction *result = lowered.resultOf(number);
    if (!result || facts.program.typeOf(lowered.source, quad.left) != ir::Type::Float)
      continue;
    llvm::IRBuilder<> builder(result);
    auto asInt = [&](size_t field) -> llvm::Value * {
      if (!Interval::exactInFloat().contains(facts.range(number, field)))
        return nullptr;
      llvm::Value *real = result->getOperand(field);
      if (llvm::isa<llvm::ConstantFP>(real))
        return builder.CreateFPToSI(real, builder.getInt64Ty());
      auto *conversion = llvm::dyn_cast<llvm::SIToFPInst>(real);
      return conversion ? conversion->getOperand(0) : counterparts.lookup(real);
    };
    if (quad.opcode == ir::Opcode::FloatToInt && asInt(0)) {
      result->replaceAllUsesWith(asInt(0));
    } else if (ir::isComparison(quad.opcode) && asInt(0) && asInt(1)) {
      result->replaceAllUsesWith(
          builder.CreateICmp(comparisonFor(quad.opcode).onInts, asInt(0), asInt(1)));
    } else if (ir::calculateExactly(quad.opcode, facts.range(number, 0), facts.range(number, 1)) !=
                   Interval::all() &&
               asInt(0) && asInt(1)) {
      llvm::Value *counterpart =
          builder.CreateBinOp(arithmeticFor(quad.opcode).onInts, asInt(0), asInt(1));
      counterparts[result] = counterpart;
    }
  }
}

} // namespace duck::codegen
