#include "codegen/steps/SetElements.h"

#include "codegen/Promises.h"
#include "runtime/runtime.h"

#include <llvm/Analysis/DomTreeUpdater.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace duck::codegen {
namespace {

using llvm::Value;

/// Reads a number from a DuckShape in the module, by its place in the C struct.
int64_t fieldOf(const Value *shape, size_t offset) {
  const llvm::Constant *fields = llvm::cast<llvm::GlobalVariable>(shape)->getInitializer();
  return llvm::cast<llvm::ConstantInt>(fields->getAggregateElement(offset / sizeof(int64_t)))
      ->getSExtValue();
}

int64_t sizeOf(const Value *shape, size_t dimension) {
  return fieldOf(shape, offsetof(DuckShape, dimensions) + dimension * sizeof(int64_t));
}

/// The mark or the value that a check for an unset element compares with zero.
const llvm::LoadInst *testedBy(const Check &check) {
  const auto *comparison = llvm::dyn_cast<llvm::ICmpInst>(check.branch->getCondition());
  return comparison ? llvm::dyn_cast<llvm::LoadInst>(comparison->getOperand(0)) : nullptr;
}

} // namespace

// A loop that may stop early could read far less than we would look at. One that clears or copies
// an array, for a function that was inlined, takes values away.
SetElements::SetElements(LoopBounds &bounds)
    : bounds(bounds), isApplicable(runsEveryTurn(bounds.loop)) {
  for (llvm::BasicBlock *block : bounds.loop.blocks())
    isApplicable &= llvm::none_of(*block, llvm::IsaPred<llvm::MemIntrinsic>);
}

Value *SetElements::include(const Check &check) {
  // The arguments of duck_fail_unset_at are the site, the shape, the array and the indexes.
  Reading reading = {check.report[1], check.report[2], {}};
  const llvm::LoadInst *tested = testedBy(check);
  llvm::IRBuilder<> &builder = bounds.builder;
  if (!isApplicable || !llvm::isa<llvm::GlobalVariable>(reading.shape) ||
      !bounds.dominators.dominates(reading.array, &*builder.GetInsertPoint()) ||
      (tested && mayBeSetByLoop(*tested)))
    return nullptr;
  Value *areInArray = builder.getTrue();
  int moving = 0;
  for (size_t each = 0; each < DUCK_MAX_RANK && sizeOf(reading.shape, each) != 0; each++) {
    std::optional<Bounds> index = bounds.of(check.report[3 + each], check.branch->getParent());
    // The box around a diagonal is far larger than what the loop reads.
    if (!index || (index->low != index->high && ++moving > 1))
      return nullptr;
    reading.indexes.push_back(*index);
    areInArray =
        builder.CreateAnd(bounds.areWithin(*index, 0, sizeOf(reading.shape, each) - 1), areInArray);
  }
  readings.push_back(reading);
  return areInArray;
}

// As in `f[i] = f[i - 1] + f[i - 2]`. Asking before the loop would always get a no, and so would
// cost the loop its fast version. This is only a guess, on which no result depends.
bool SetElements::mayBeSetByLoop(const llvm::LoadInst &tested) const {
  llvm::ScalarEvolution &evolution = bounds.evolution;
  auto addressOf = [&](const llvm::Instruction &access) {
    return evolution.getSCEV(const_cast<Value *>(llvm::getLoadStorePointerOperand(&access)));
  };
  auto wasCheckedBefore = [&](const llvm::StoreInst &store) {
    return llvm::any_of(bounds.loop.blocks(), [&](llvm::BasicBlock *block) {
      std::optional<Check> check = checkEnding(*block);
      const llvm::LoadInst *load = check ? testedBy(*check) : nullptr;
      return load && addressOf(*load) == addressOf(store) &&
             bounds.dominators.dominates(load, &store);
    });
  };
  for (llvm::BasicBlock *block : bounds.loop.blocks()) {
    for (llvm::Instruction &each : *block) {
      auto *store = llvm::dyn_cast<llvm::StoreInst>(&each);
      if (!store || store->getMetadata(llvm::LLVMContext::MD_tbaa) !=
                        tested.getMetadata(llvm::LLVMContext::MD_tbaa))
        continue;
      // A few elements apart is the same row. A formula such as `500 * i - w` is another.
      constexpr uint64_t nearby = 64;
      const auto *apart = llvm::dyn_cast<llvm::SCEVConstant>(
          evolution.getMinusSCEV(addressOf(*store), addressOf(tested)));
      if (apart && apart->getAPInt().abs().ult(nearby) && !wasCheckedBefore(*store))
        return true;
    }
  }
  return false;
}

Value *SetElements::areInBoxes() {
  llvm::IRBuilder<> &builder = bounds.builder;
  llvm::DenseMap<std::pair<Value *, size_t>, Value *> loaded;
  auto edge = [&](const Reading &reading, size_t edges, size_t dimension) {
    size_t offset = fieldOf(reading.shape, offsetof(DuckShape, box_offset)) + edges +
                    dimension * sizeof(int64_t);
    Value *&value = loaded[{reading.array, offset}];
    return value ? value : value = promise::loadFromSetBox(builder, reading.array, offset);
  };
  Value *inside = builder.getTrue();
  for (const Reading &reading : readings)
    for (auto [dimension, index] : llvm::enumerate(reading.indexes))
      inside = builder.CreateAnd(
          {builder.CreateICmpSGE(index.low, edge(reading, offsetof(DuckBox, begin), dimension)),
           builder.CreateICmpSLT(index.high, edge(reading, offsetof(DuckBox, end), dimension)),
           inside});
  return inside;
}

Value *SetElements::areSet(Value *holds, llvm::LoopInfo &loops, llvm::DominatorTree &dominators) {
  if (readings.empty())
    return holds;
  llvm::IRBuilder<> &builder = bounds.builder;
  llvm::Instruction *end = &*builder.GetInsertPoint();
  llvm::BasicBlock *test = end->getParent();
  Value *mustAsk = builder.CreateAnd(holds, builder.CreateNot(areInBoxes()));
  llvm::DomTreeUpdater updater(dominators, llvm::DomTreeUpdater::UpdateStrategy::Eager);
  builder.SetInsertPoint(llvm::SplitBlockAndInsertIfThen(
      mustAsk, end, false, llvm::MDBuilder(end->getContext()).createUnlikelyBranchWeights(),
      &updater, &loops));

  llvm::Type *whole = builder.getInt64Ty();
  llvm::FunctionCallee ask = end->getModule()->getOrInsertFunction(
      "duck_are_set", whole, builder.getPtrTy(), builder.getPtrTy(), whole, whole);
  promise::ofRuntimeFunction(*llvm::cast<llvm::Function>(ask.getCallee()),
                             promise::RuntimeRole::ReadsArguments);
  Value *answer = builder.getTrue();
  for (const Reading &reading : readings) {
    Value *first = builder.getInt64(0);
    Value *last = first;
    for (auto [dimension, index] : llvm::enumerate(reading.indexes)) {
      Value *size = builder.getInt64(sizeOf(reading.shape, dimension));
      first = builder.CreateAdd(builder.CreateMul(first, size), index.low);
      last = builder.CreateAdd(builder.CreateMul(last, size), index.high);
    }
    answer = builder.CreateAnd(builder.CreateIsNotNull(builder.CreateCall(
                                   ask, {reading.shape, reading.array, first, last})),
                               answer);
  }
  llvm::BasicBlock *asked = builder.GetInsertBlock();
  builder.SetInsertPoint(end);
  llvm::PHINode *result = builder.CreatePHI(builder.getInt1Ty(), 2, "areSet");
  result->addIncoming(holds, test);
  result->addIncoming(answer, asked);
  return result;
}

} // namespace duck::codegen
