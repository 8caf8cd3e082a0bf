#include "codegen/passes/vectorise/Reductions.h"

#include <llvm/ADT/SmallSet.h>
#include <llvm/IR/IntrinsicInst.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// The values within an iteration that are computed from the variable. An overflow flag is none of
/// them, and nor is a store to one fixed element, which the vector loop skips.
llvm::SmallPtrSet<Value *, 8> valuesFrom(llvm::PHINode &phi, const llvm::Loop &loop) {
  llvm::SmallPtrSet<Value *, 8> values = {&phi};
  llvm::SmallVector<Value *> pending = {&phi};
  while (!pending.empty()) {
    for (llvm::User *user : pending.pop_back_val()->users()) {
      bool isFlag = llvm::isa<llvm::ExtractValueInst>(user) && user->getType()->isIntegerTy(1);
      auto *store = llvm::dyn_cast<llvm::StoreInst>(user);
      bool isSkipped = store && loop.isLoopInvariant(store->getPointerOperand());
      if (loop.contains(llvm::cast<Instruction>(user)) && !isFlag && !isSkipped &&
          values.insert(user).second)
        pending.push_back(user);
    }
  }
  return values;
}

} // namespace

Value *Reduction::seed(Value *start) const {
  return extreme ? start : llvm::Constant::getNullValue(start->getType());
}

Value *Reduction::combine(llvm::IRBuilder<> &builder, Value *start, Value *lanes) const {
  if (!extreme)
    return builder.CreateAdd(start, builder.CreateAddReduce(lanes));
  return extreme == llvm::Intrinsic::smax ? builder.CreateIntMaxReduce(lanes, true)
                                          : builder.CreateIntMinReduce(lanes, true);
}

std::optional<Reduction> findReduction(llvm::PHINode &phi, const llvm::Loop &loop) {
  Reduction reduction = {.phi = &phi, .values = valuesFrom(phi, loop)};
  auto isOurs = [&](Value *value) { return reduction.values.contains(value); };
  if (!phi.getType()->isIntegerTy() || !isOurs(phi.getIncomingValueForBlock(loop.getLoopLatch())))
    return std::nullopt;

  llvm::SmallSet<llvm::Intrinsic::ID, 2> kinds;
  for (Value *value : reduction.values) {
    auto *step = llvm::cast<Instruction>(value);
    auto *checked = llvm::dyn_cast<llvm::WithOverflowInst>(step);
    auto *extreme = llvm::dyn_cast<llvm::MinMaxIntrinsic>(step);
    unsigned opcode = checked ? unsigned{checked->getBinaryOp()} : step->getOpcode();
    bool fits = false;
    if (opcode == Instruction::Add || opcode == Instruction::Sub ||
        (extreme && extreme->isSigned())) {
      kinds.insert(extreme ? extreme->getIntrinsicID() : llvm::Intrinsic::not_intrinsic);
      reduction.isChecked |= checked != nullptr;
      fits = isOurs(step->getOperand(0)) != isOurs(step->getOperand(1)) &&
             (opcode != Instruction::Sub || isOurs(step->getOperand(0)));
    } else if (opcode == Instruction::Select) {
      fits = !isOurs(step->getOperand(0)) && isOurs(step->getOperand(1)) &&
             isOurs(step->getOperand(2));
    } else if (opcode == Instruction::PHI) {
      fits = step == &phi || (step->getParent() != loop.getHeader() &&
                              llvm::all_of(step->operand_values(), isOurs));
    } else {
      fits = opcode == Instruction::ExtractValue || opcode == Instruction::Freeze;
    }
    if (!fits)
      return std::nullopt;
  }
  if (kinds.size() != 1 || (reduction.isChecked && !phi.getType()->isIntegerTy(64)))
    return std::nullopt;
  reduction.extreme = *kinds.begin();
  return reduction;
}

} // namespace duck::codegen
