#include "codegen/passes/vectorise/Memory.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/Statistic.h"

#include <llvm/IR/Module.h>

namespace duck::codegen {

using llvm::BasicBlock;
using llvm::Value;

namespace {

Statistic consecutiveLoads("vectorise-loops", "consecutive loads");
Statistic invariantLoads("vectorise-loops", "invariant loads");
Statistic gathers("vectorise-loops", "gathers");
Statistic reversed("vectorise-loops", "accesses that run backwards");
Statistic stores("vectorise-loops", "consecutive stores");

} // namespace

Value *Memory::storesToFixed(const Dependence &dependence, Value *distance, Value *mask) {
  Value *iterationThatDoes = builder.CreateSDiv(
      builder.CreateNeg(distance), builder.getInt64(std::abs(dependence.store->stride)));
  Value *lane = builder.CreateSub(iterationThatDoes, iteration);
  Value *bits = builder.CreateZExt(lanes.bitsOf(mask), builder.getInt64Ty());
  return builder.CreateLogicalAnd(
      builder.CreateICmpULT(lane, builder.getInt64(laneCount)),
      builder.CreateTrunc(builder.CreateLShr(bits, lane), builder.getInt1Ty()));
}

Value *Memory::addressOf(const Access &access) {
  if (access.stride < 0)
    ++reversed;
  Value *lowest =
      builder.CreateAdd(iteration, builder.getInt64(access.stride < 0 ? laneCount - 1 : 0));
  return builder.CreatePtrAdd(starts.at(&access),
                              builder.CreateMul(lowest, builder.getInt64(access.stride)));
}

Value *Memory::ordered(const Access &access, Value *vector) {
  return access.stride < 0 ? builder.CreateVectorReverse(vector) : vector;
}

Value *Memory::load(const Access &access, Value *mask) {
  // The address may be valid only because an earlier check passes.
  lanes.emitBailOut();
  llvm::Type *type = access.instruction->getType();
  if (access.stride != 0 && !access.isConsecutive())
    return gather(access);
  ++(access.stride != 0 ? consecutiveLoads : invariantLoads);
  if (access.stride != 0)
    return ordered(access, builder.CreateMaskedLoad(llvm::FixedVectorType::get(type, laneCount),
                                                    addressOf(access), llvm::Align(1),
                                                    ordered(access, mask),
                                                    lanes.of(llvm::Constant::getNullValue(type))));
  // When no lane reads the one element, a zero is read in its place. That needs no branch.
  Value *address =
      builder.CreateSelect(builder.CreateIsNotNull(lanes.bitsOf(mask)), starts.at(&access), zero());
  return builder.CreateVectorSplat(laneCount, builder.CreateLoad(type, address));
}

Value *Memory::loadAll(const Access &access) {
  llvm::Type *type = llvm::FixedVectorType::get(access.instruction->getType(), laneCount);
  return ordered(access, builder.CreateAlignedLoad(type, addressOf(access), llvm::Align(1)));
}

void Memory::requireInArray(const Access &access, Value *offset, Value *mask) {
  Value *stride = builder.getInt64(access.stride);
  Value *highest = builder.getInt64(*access.arrayBytes - access.bytes());
  Value *first = builder.CreateAdd(offset, builder.CreateMul(iteration, stride));
  Value *last = builder.CreateAdd(first, builder.getInt64((laneCount - 1) * access.stride));
  // The lanes matter one by one only where the vector crosses an end of the array.
  Value *isFirstOutside = builder.CreateICmpUGT(first, highest);
  lanes.bailOutRarely(builder.CreateOr(isFirstOutside, builder.CreateICmpUGT(last, highest)), [&] {
    Value *offsets = builder.CreateVectorSplat(laneCount, first);
    offsets = builder.CreateAdd(
        offsets, builder.CreateMul(builder.CreateStepVector(offsets->getType()), lanes.of(stride)));
    return builder.CreateAnd(mask,
                             frozen(builder, builder.CreateICmpUGT(offsets, lanes.of(highest))));
  });
}

Value *Memory::gather(const Access &access) {
  ++gathers;
  llvm::Type *type = access.instruction->getType();
  Value *first = builder.CreatePtrAdd(
      starts.at(&access), builder.CreateMul(iteration, builder.getInt64(access.stride)));
  Value *vector = llvm::PoisonValue::get(llvm::FixedVectorType::get(type, laneCount));
  for (int64_t lane = 0; lane < laneCount; lane++)
    vector = builder.CreateInsertElement(
        vector,
        builder.CreateLoad(type,
                           builder.CreatePtrAdd(first, builder.getInt64(lane * access.stride))),
        lane);
  return vector;
}

llvm::Constant *Memory::zero() {
  llvm::Module &module = *builder.GetInsertBlock()->getModule();
  return module.getOrInsertGlobal("vector.zero", builder.getInt64Ty(), [&] {
    return new llvm::GlobalVariable(module, builder.getInt64Ty(), true,
                                    llvm::GlobalValue::PrivateLinkage, builder.getInt64(0),
                                    "vector.zero");
  });
}

// A masked store is slow on many processors, so it is skipped when no lane takes it.
void Memory::store(const Access &access, Value *mask) {
  BasicBlock *next = builder.GetInsertBlock()->getNextNode();
  auto *storing = BasicBlock::Create(builder.getContext(), "store", next->getParent(), next);
  auto *stored = BasicBlock::Create(builder.getContext(), "stored", next->getParent(), next);
  builder.CreateCondBr(builder.CreateIsNotNull(lanes.bitsOf(mask)), storing, stored);
  builder.SetInsertPoint(storing);
  Value *value = ordered(access, lanes.of(access.instruction->getOperand(0)));
  builder.CreateMaskedStore(value, addressOf(access), llvm::Align(1), ordered(access, mask));
  ++stores;
  builder.CreateBr(stored);
  builder.SetInsertPoint(stored);
}

} // namespace duck::codegen
