#include "codegen/passes/versioning/SetElements.h"

#include "codegen/Promises.h"
#include "codegen/passes/Statistic.h"
#include "runtime/runtime.h"

#include <llvm/Analysis/DomTreeUpdater.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace duck::codegen {
namespace {

using llvm::Value;

Statistic singleElements("version-loops", "unset checks of one element");
Statistic rows("version-loops", "unset checks along a row");
Statistic columns("version-loops", "unset checks along a column");

/// Returns the load of the mark or the value that a check for an unset element compares with zero.
const llvm::LoadInst *testedBy(const Check &check) {
  const auto *comparison = llvm::dyn_cast<llvm::ICmpInst>(check.branch->getCondition());
  return comparison ? llvm::dyn_cast<llvm::LoadInst>(comparison->getOperand(0)) : nullptr;
}

} // namespace

// A loop that may stop early could read far less than we would look at. One that clears or copies
// an array, for a function that was inlined, takes values away.
SetElements::SetElements(LoopBounds &bounds)
    : bounds(bounds), isApplicable(exitsEarlyOnlyToFail(bounds.loop)) {
  for (llvm::BasicBlock *block : bounds.loop.blocks())
    isApplicable &= llvm::none_of(*block, mayUnsetElements);
}

Value *SetElements::include(const Check &check) {
  // The arguments of duck_fail_unset_at are the site, the shape, the array and the indexes.
  const std::optional<UnsetLayout> noted = UnsetLayout::notedOn(*check.report[1]);
  Value *array = check.report[2];
  const llvm::LoadInst *tested = testedBy(check);
  llvm::IRBuilder<> &builder = bounds.builder;
  if (!isApplicable || !noted || !bounds.dominators.dominates(array, &*builder.GetInsertPoint()) ||
      (tested && mayBeSetByLoop(*tested)))
    return nullptr;

  const UnsetLayout &layout = *noted;
  llvm::SmallVector<Bounds, 3> indexes;
  std::optional<size_t> moving;
  Value *areInArray = builder.getTrue();
  for (size_t each = 0; each < layout.dimensions.size() && layout.dimensions[each] != 0; each++) {
    std::optional<Bounds> index = bounds.of(check.report[3 + each], check.branch->getParent());
    if (!index)
      return nullptr;
    if (index->low != index->high) {
      // A diagonal is in no one row or column.
      if (moving || layout.runs[each] == 0)
        return nullptr;
      moving = each;
    }
    indexes.push_back(*index);
    areInArray =
        builder.CreateAnd(bounds.areWithin(*index, 0, layout.dimensions[each] - 1), areInArray);
  }
  return addSlice(array, layout, indexes, moving, areInArray);
}

Value *SetElements::addSlice(Value *array, const UnsetLayout &layout,
                             llvm::ArrayRef<Bounds> indexes, std::optional<size_t> moving,
                             Value *areInArray) {
  llvm::IRBuilder<> &builder = bounds.builder;
  // The offset of the line's first element, and the line's number among those of its direction.
  Value *offset = builder.getInt64(0);
  Value *number = offset;
  int64_t stride = layout.cellBytes;
  for (auto [each, index] : llvm::enumerate(indexes)) {
    Value *size = builder.getInt64(layout.dimensions[each]);
    offset = builder.CreateMul(offset, size);
    if (each == moving)
      continue;
    offset = builder.CreateAdd(offset, index.low);
    number = builder.CreateAdd(builder.CreateMul(number, size), index.low);
    stride *= moving && each > moving ? layout.dimensions[each] : 1;
  }
  auto addressIn = [&](int64_t table, Value *entry, int64_t entryBytes) {
    entry = builder.CreateSelect(areInArray, entry, builder.getInt64(0));
    return builder.CreatePtrAdd(
        array, builder.CreateAdd(builder.CreateMul(entry, builder.getInt64(entryBytes)),
                                 builder.getInt64(table)));
  };
  Value *cell = addressIn(layout.cells, offset, layout.cellBytes);
  if (!moving) {
    ++singleElements;
    Value *mark = builder.CreateLoad(builder.getIntNTy(8 * layout.cellBytes), cell);
    return builder.CreateAnd(areInArray, builder.CreateIsNotNull(frozen(builder, mark)));
  }
  ++(stride == layout.cellBytes ? rows : columns);
  slices.push_back({addressIn(layout.runs[*moving], number, sizeof(DuckRun)), cell, stride,
                    layout.cellBytes, indexes[*moving]});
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

Value *SetElements::areSet(Value *holds, llvm::LoopInfo &loops, llvm::DominatorTree &dominators) {
  if (slices.empty())
    return holds;
  llvm::IRBuilder<> &builder = bounds.builder;
  llvm::Instruction *end = &*builder.GetInsertPoint();
  llvm::BasicBlock *test = end->getParent();
  Value *areInRuns = builder.getTrue();
  for (const Slice &each : slices) {
    auto field = [&](int64_t offset) {
      return frozen(builder, promise::loadFromRun(builder, each.run, offset));
    };
    areInRuns = builder.CreateAnd(
        {builder.CreateICmpSGE(each.indexes.low, field(offsetof(DuckRun, begin))),
         builder.CreateICmpSLT(each.indexes.high, field(offsetof(DuckRun, end))), areInRuns});
  }
  Value *mustAsk = builder.CreateAnd(holds, builder.CreateNot(areInRuns));
  llvm::DomTreeUpdater updater(dominators, llvm::DomTreeUpdater::UpdateStrategy::Eager);
  builder.SetInsertPoint(llvm::SplitBlockAndInsertIfThen(
      mustAsk, end, false, llvm::MDBuilder(end->getContext()).createUnlikelyBranchWeights(),
      &updater, &loops));

  llvm::Type *whole = builder.getInt64Ty();
  llvm::FunctionCallee extend = end->getModule()->getOrInsertFunction(
      "duck_extend_run", whole, builder.getPtrTy(), builder.getPtrTy(), whole, whole, whole, whole);
  promise::ofRuntimeFunction(*llvm::cast<llvm::Function>(extend.getCallee()),
                             promise::RuntimeRole::ReadsArguments);
  Value *answer = builder.getTrue();
  for (const Slice &each : slices) {
    Value *isSet = builder.CreateCall(extend, {each.run, each.line, builder.getInt64(each.stride),
                                               builder.getInt64(each.cellBytes), each.indexes.low,
                                               each.indexes.high});
    answer = builder.CreateAnd(builder.CreateIsNotNull(frozen(builder, isSet)), answer);
  }
  llvm::BasicBlock *asked = builder.GetInsertBlock();
  builder.SetInsertPoint(end);
  llvm::PHINode *result = builder.CreatePHI(builder.getInt1Ty(), 2, "areSet");
  result->addIncoming(holds, test);
  result->addIncoming(answer, asked);
  return result;
}

} // namespace duck::codegen
