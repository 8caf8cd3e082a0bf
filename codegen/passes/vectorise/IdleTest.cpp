#include "codegen/passes/vectorise/IdleTest.h"

#include "codegen/passes/EarlyLoad.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"
#include "codegen/passes/vectorise/Memory.h"
#include "ir/Assert.h"

#include <deque>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;
using llvm::Value;

Statistic busyBlocks("skip-idle-iterations", "blocks that store or call");
Statistic limits("skip-idle-iterations", "tests of a counter that limit the iterations");
Statistic choices("skip-idle-iterations", "variables kept by a choice");
Statistic comparisons("skip-idle-iterations", "variables compared with their old value");
Statistic movingLoads("skip-idle-iterations", "loads that move");
Statistic fixedLoads("skip-idle-iterations", "loads of one element");

class IdleTestWriter {
public:
  IdleTestWriter(IdlePaths &paths, const VectorFunction &function)
      : paths(paths), loop(paths.loop), entry(function.addBlock("entry")),
        top(function.addBlock("top")), body(function.addBlock("body")),
        done(function.addBlock("done")), builder(entry), before(builder.CreateBr(top)),
        lanes(loop, {}, builder, *entry, *done), limit(builder.getInt64(INT64_MAX)) {}

  void write() {
    builder.SetInsertPoint(top);
    iteration = builder.CreatePHI(builder.getInt64Ty(), 2, "iteration");
    builder.SetInsertPoint(body);
    for (BasicBlock *block : paths.blocks)
      follow(*block);
    for (llvm::PHINode *variable : paths.kept)
      requireKept(nextOf(*variable), *variable, masks[loop.getLoopLatch()]);
    lanes.emitBailOut();
    iteration->addIncoming(builder.getInt64(0), entry);
    iteration->addIncoming(builder.CreateAdd(iteration, builder.getInt64(laneCount)),
                           builder.GetInsertBlock());
    leaveAsItIs(*builder.CreateBr(top));

    // Only now is it known which arrays limit the iterations.
    Value *end = before.CreateAnd(frozen(before, limit), -uint64_t{laneCount});
    builder.SetInsertPoint(top);
    builder.CreateCondBr(builder.CreateICmpEQ(iteration, end), done, body);
    builder.SetInsertPoint(done);
    builder.CreateRet(iteration);
  }

private:
  Value *nextOf(const llvm::PHINode &variable) const {
    return variable.getIncomingValueForBlock(loop.getLoopLatch());
  }

  /// Computes the block's mask, and those of the ways out of it.
  void follow(BasicBlock &block) {
    Value *mask = &block == loop.getHeader() ? lanes.of(builder.getTrue()) : nullptr;
    for (BasicBlock *from : llvm::predecessors(&block))
      if (Value *edge = edges.lookup({from, &block}))
        mask = mask ? builder.CreateOr(edge, mask) : edge;
    DUCK_ASSERT(mask);
    masks[&block] = mask;
    auto *branch = llvm::cast<llvm::BranchInst>(block.getTerminator());
    if (branch->isUnconditional() || branch->getSuccessor(0) == branch->getSuccessor(1)) {
      take(block, *branch->getSuccessor(0), mask);
      return;
    }
    const bool staysIfTrue = paths.blocks.contains(branch->getSuccessor(0));
    const bool isAlwaysReached = &block == loop.getLoopLatch() || mask == masks[loop.getHeader()];
    if (isAlwaysReached && staysIfTrue != paths.blocks.contains(branch->getSuccessor(1)) &&
        limitBy(branch->getCondition(), staysIfTrue)) {
      take(block, *branch->getSuccessor(staysIfTrue ? 0 : 1), mask);
      return;
    }
    Value *condition = frozen(builder, vectorOf(branch->getCondition()));
    for (unsigned side : {0, 1}) {
      BasicBlock *to = branch->getSuccessor(side);
      // If the other side bails out, every lane that goes on takes this one.
      bool takesAll =
          paths.blocks.contains(to) && !paths.blocks.contains(branch->getSuccessor(1 - side));
      take(block, *to,
           takesAll
               ? mask
               : builder.CreateAnd(side == 0 ? condition : builder.CreateNot(condition), mask));
    }
  }

  /// A test of a counter against a bound needs no vector: it holds for as many steps as fit between
  /// the two. Returns whether the condition is such a test, and has become part of the limit.
  bool limitBy(Value *condition, bool wanted) {
    auto *test = llvm::dyn_cast<llvm::ICmpInst>(condition);
    if (!test || !test->getOperand(0)->getType()->isIntegerTy(64))
      return false;
    const bool isLeftFixed = paths.strideOf(test->getOperand(0)) == 0;
    Value *moving = test->getOperand(isLeftFixed ? 1 : 0);
    Value *bound = test->getOperand(isLeftFixed ? 0 : 1);
    const int64_t stride = paths.strideOf(moving).value_or(0);
    llvm::CmpInst::Predicate holds =
        isLeftFixed ? test->getSwappedPredicate() : test->getPredicate();
    holds = wanted ? holds : llvm::CmpInst::getInversePredicate(holds);
    const bool approaches =
        holds == llvm::CmpInst::ICMP_NE ||
        (stride > 0 ? llvm::ICmpInst::isLT(holds) || llvm::ICmpInst::isLE(holds)
                    : llvm::ICmpInst::isGT(holds) || llvm::ICmpInst::isGE(holds));
    if (stride == 0 || !llvm::isInt<32>(stride) || paths.strideOf(bound) != 0 || !approaches)
      return false;
    Value *from = frozen(before, inFirstIteration(moving));
    Value *to = frozen(before, inFirstIteration(bound));
    Value *room = stride > 0 ? before.CreateSub(to, from) : before.CreateSub(from, to);
    lowerLimit(before.CreateICmp(holds, from, to), room, stride);
    ++limits;
    return true;
  }

  /// Allows no more iterations than there are strides in `room`, and none unless `isValid`.
  void lowerLimit(Value *isValid, Value *room, int64_t stride) {
    if (stride != 0)
      limit = before.CreateBinaryIntrinsic(
          llvm::Intrinsic::umin, limit, before.CreateUDiv(room, before.getInt64(std::abs(stride))));
    limit = before.CreateSelect(isValid, limit, before.getInt64(0));
  }

  void take(BasicBlock &from, BasicBlock &to, Value *mask) {
    if (paths.blocks.contains(&to)) {
      edges[{&from, &to}] = mask;
      return;
    }
    lanes.bailOutIf(mask);
    if (loop.contains(&to))
      ++busyBlocks;
  }

  /// Bails out if a lane of the mask gives the variable another value than it had.
  void requireKept(Value *value, llvm::PHINode &variable, Value *mask, int depth = 0) {
    if (value == &variable)
      return;
    if (!paths.mayKeep(value, variable, depth)) {
      lanes.bailOutIf(mask);
    } else if (auto *choice = llvm::dyn_cast<llvm::SelectInst>(value)) {
      Value *condition = frozen(builder, vectorOf(choice->getCondition()));
      requireKept(choice->getTrueValue(), variable, builder.CreateAnd(condition, mask), depth + 1);
      requireKept(choice->getFalseValue(), variable,
                  builder.CreateAnd(builder.CreateNot(condition), mask), depth + 1);
      ++choices;
    } else if (auto *phi = llvm::dyn_cast<llvm::PHINode>(value)) {
      for (llvm::Use &incoming : phi->incoming_values())
        if (Value *edge = edges.lookup({phi->getIncomingBlock(incoming), phi->getParent()}))
          requireKept(incoming, variable, builder.CreateAnd(edge, mask), depth + 1);
    } else {
      Value *changed = vectorOf(value);
      lanes.bailOutIf(builder.CreateAnd(
          frozen(builder, builder.CreateICmpNE(changed, vectorOf(&variable))), mask));
      ++comparisons;
    }
  }

  /// Computes only what the tests need, when they first need it.
  Value *vectorOf(Value *scalar) {
    auto *instruction = llvm::dyn_cast<Instruction>(scalar);
    if (loop.isLoopInvariant(scalar) || !vectorised.insert(instruction).second)
      return lanes.of(scalar);
    if (auto *phi = llvm::dyn_cast<llvm::PHINode>(scalar)) {
      lanes.define(phi,
                   phi->getParent() == loop.getHeader() ? vectorOfVariable(*phi) : blend(*phi));
    } else if (auto *load = llvm::dyn_cast<llvm::LoadInst>(scalar)) {
      lanes.define(load, vectorOfLoad(*load));
    } else {
      for (Value *operand : instruction->operand_values())
        if (!loop.isLoopInvariant(operand))
          vectorOf(operand);
      lanes.vectorise(*instruction, masks.at(instruction->getParent()));
    }
    return lanes.of(scalar);
  }

  Value *vectorOfVariable(llvm::PHINode &variable) {
    auto counter = std::ranges::find(paths.counters, &variable, &Induction::phi);
    if (counter == paths.counters.end())
      return before.CreateVectorSplat(laneCount, inFirstIteration(&variable));
    return counter->inLanes(builder, inFirstIteration(&variable), iteration);
  }

  Value *blend(llvm::PHINode &phi) {
    Value *chosen = nullptr;
    for (llvm::Use &incoming : phi.incoming_values()) {
      if (Value *edge = edges.lookup({phi.getIncomingBlock(incoming), phi.getParent()})) {
        Value *vector = vectorOf(incoming);
        chosen = chosen ? builder.CreateSelect(edge, vector, chosen) : vector;
      }
    }
    return chosen;
  }

  Value *vectorOfLoad(llvm::LoadInst &load) {
    const int64_t stride = paths.strideOf(load.getPointerOperand()).value_or(0);
    if (stride == 0)
      return before.CreateVectorSplat(laneCount, inFirstIteration(&load));
    const Access &access = accesses.emplace_back(Access{&load, nullptr, stride});
    starts[&access] = firstAddress(load, stride);
    ++movingLoads;
    return Memory{lanes, builder, starts, iteration}.loadAll(access);
  }

  /// Returns the load's first address, and lowers the limit so that no lane leaves the array. An
  /// address that starts outside it gives way to the array's start, and then nothing is skipped.
  Value *firstAddress(llvm::LoadInst &load, int64_t stride) {
    AddressInArray place = addressInArray(before, load, inFirstIteration(load.getPointerOperand()));
    lowerLimit(place.isInside, stride < 0 ? place.before : place.after, stride);
    return place.address;
  }

  /// Computes, before the vector loop, a value that has a stride.
  Value *inFirstIteration(Value *scalar) {
    if (loop.isLoopInvariant(scalar))
      return scalar;
    if (Value *known = firstValues.lookup(scalar))
      return known;
    Value *first = nullptr;
    if (auto *variable = llvm::dyn_cast<llvm::PHINode>(scalar)) {
      first = before.CreateFreeze(nextOf(*variable));
    } else if (auto *load = llvm::dyn_cast<llvm::LoadInst>(scalar)) {
      first = before.CreateAlignedLoad(load->getType(), firstAddress(*load, 0), llvm::Align(1));
      ++fixedLoads;
    } else {
      Instruction *copy = llvm::cast<Instruction>(scalar)->clone();
      for (llvm::Use &operand : copy->operands())
        operand.set(inFirstIteration(operand));
      // The iteration may not reach it, so nothing that is known of it there holds.
      copy->dropPoisonGeneratingAnnotations();
      copy->dropUBImplyingAttrsAndMetadata();
      copy->setDebugLoc({});
      first = before.Insert(copy);
    }
    return firstValues[scalar] = first;
  }

  IdlePaths &paths;
  llvm::Loop &loop;
  BasicBlock *entry, *top, *body, *done;
  /// `before` inserts ahead of the vector loop.
  llvm::IRBuilder<> builder, before;
  Lanes lanes;
  /// This is the number of the first of the eight iterations, and `limit` is the most that it may be.
  llvm::PHINode *iteration = nullptr;
  Value *limit;

  llvm::DenseMap<BasicBlock *, Value *> masks;
  llvm::DenseMap<std::pair<BasicBlock *, BasicBlock *>, Value *> edges;
  llvm::SmallPtrSet<Instruction *, 32> vectorised;
  llvm::DenseMap<Value *, Value *> firstValues;
  std::deque<Access> accesses;
  llvm::DenseMap<const Access *, Value *> starts;
};

} // namespace

VectorFunction writeIdleTest(IdlePaths &paths) {
  VectorFunction function(paths.loop, llvm::Type::getInt64Ty(paths.loop.getHeader()->getContext()));
  IdleTestWriter(paths, function).write();
  return function;
}

} // namespace duck::codegen
