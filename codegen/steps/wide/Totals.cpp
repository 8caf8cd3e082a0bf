#include "codegen/steps/wide/Totals.h"

#include <llvm/ADT/SmallSet.h>
#include <llvm/IR/IntrinsicInst.h>

namespace duck::codegen {
namespace {

using llvm::Instruction;
using llvm::Value;

/// The values within a turn that are computed from the variable. An overflow flag is none of them,
/// and nor is a store to one fixed element, which the wide loop skips.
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

Value *Total::seed(Value *start) const {
  return extreme ? start : llvm::Constant::getNullValue(start->getType());
}

Value *Total::combine(llvm::IRBuilder<> &builder, Value *start, Value *lanes) const {
  if (!extreme)
    return builder.CreateAdd(start, builder.CreateAddReduce(lanes));
  return extreme == llvm::Intrinsic::smax ? builder.CreateIntMaxReduce(lanes, true)
                                          : builder.CreateIntMinReduce(lanes, true);
}

std::optional<Total> findTotal(llvm::PHINode &phi, const llvm::Loop &loop) {
  Total total = {.phi = &phi, .values = valuesFrom(phi, loop)};
  auto isOurs = [&](Value *value) { return total.values.contains(value); };
  if (!phi.getType()->isIntegerTy() || !isOurs(phi.getIncomingValueForBlock(loop.getLoopLatch())))
    return std::nullopt;

  llvm::SmallSet<llvm::Intrinsic::ID, 2> kinds;
  for (Value *value : total.values) {
    auto *step = llvm::cast<Instruction>(value);
    auto *checked = llvm::dyn_cast<llvm::WithOverflowInst>(step);
    auto *extreme = llvm::dyn_cast<llvm::MinMaxIntrinsic>(step);
    unsigned opcode = checked ? unsigned{checked->getBinaryOp()} : step->getOpcode();
    bool fits = false;
    if (opcode == Instruction::Add || opcode == Instruction::Sub ||
        (extreme && extreme->isSigned())) {
      kinds.insert(extreme ? extreme->getIntrinsicID() : llvm::Intrinsic::not_intrinsic);
      total.isChecked |= checked != nullptr;
      fits = isOurs(step->getOperand(0)) != isOurs(step->getOperand(1)) &&
             (opcode != Instruction::Sub || isOurs(step->getOperand(0)));
    } else if (opcode == Instruction::Select) {
      fits = !isOurs(step->getOperand(0)) && isOurs(step->getOperand(1)) &&
             isOurs(step->getOperand(2));
    } else if (opcode == Instruction::PHI) {
      fits = step == &phi || (step->getParent() != loop.getHeader() &&
                              llvm::all_of(step->operand_values(), isOurs));
    } else {
      fits = opcode == Instruction::ExtractValue;
    }
    if (!fits)
      return std::nullopt;
  }
  if (kinds.size() != 1 || (total.isChecked && !phi.getType()->isIntegerTy(64)))
    return std::nullopt;
  total.extreme = *kinds.begin();
  return total;
}

} // namespace duck::codegen
