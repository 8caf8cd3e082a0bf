#include "codegen/passes/vectorise/Dependences.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ScalarEvolutionExpressions.h>

namespace duck::codegen {

using llvm::SCEV;

std::optional<Access> describeAccess(llvm::Instruction &instruction, const llvm::Loop &loop,
                                     llvm::ScalarEvolution &evolution) {
  llvm::Type *type = llvm::getLoadStoreType(&instruction);
  if (instruction.isVolatile() || !(type->isDoubleTy() || type->isIntegerTy()) ||
      !llvm::is_contained({8U, 16U, 32U, 64U}, type->getScalarSizeInBits()))
    return std::nullopt;
  const SCEV *address = evolution.getSCEV(llvm::getLoadStorePointerOperand(&instruction));
  if (evolution.isLoopInvariant(address, &loop))
    return Access{&instruction, address, 0};
  const auto *line = llvm::dyn_cast<llvm::SCEVAddRecExpr>(address);
  const auto *step = line && line->getLoop() == &loop
                         ? llvm::dyn_cast<llvm::SCEVConstant>(line->getStepRecurrence(evolution))
                         : nullptr;
  if (!step || !step->getAPInt().isSignedIntN(32))
    return std::nullopt;
  return Access{&instruction, line->getStart(), step->getAPInt().getSExtValue()};
}

std::optional<std::vector<Dependence>> findDependences(llvm::ArrayRef<Access> accesses,
                                                       llvm::AAResults &aliases,
                                                       llvm::ScalarEvolution &evolution) {
  auto anywhereIn = [](const Access &access) {
    return llvm::MemoryLocation::getBeforeOrAfter(
        llvm::getLoadStorePointerOperand(access.instruction), access.instruction->getAAMetadata());
  };
  std::vector<Dependence> dependences;
  for (const Access &store : accesses) {
    if (store.isLoad())
      continue;
    for (const Access &other : accesses) {
      bool comesLater = &other >= &store;
      if ((comesLater && !other.isLoad()) ||
          aliases.isNoAlias(anywhereIn(store), anywhereIn(other)))
        continue;
      if (llvm::getLoadStoreType(other.instruction) != llvm::getLoadStoreType(store.instruction) ||
          store.stride == 0 ||
          (other.stride != store.stride && (other.stride != 0 || !other.isLoad())))
        return std::nullopt;
      llvm::Type *whole = evolution.getEffectiveSCEVType(store.start->getType());
      const SCEV *distance = evolution.getMinusSCEV(evolution.getPtrToIntExpr(store.start, whole),
                                                    evolution.getPtrToIntExpr(other.start, whole));
      Dependence dependence = {&store, &other,
                               store.stride < 0 ? evolution.getNegativeSCEV(distance) : distance,
                               comesLater ? 0 : 1};
      const auto *fixed = llvm::dyn_cast<llvm::SCEVConstant>(dependence.distance);
      if (!fixed || other.stride == 0)
        dependences.push_back(dependence);
      else if (fixed->getAPInt().sge(dependence.leastUnsafe) &&
               fixed->getAPInt().slt(laneCount * std::abs(store.stride)))
        return std::nullopt;
    }
  }
  return dependences;
}

} // namespace duck::codegen
