#include "codegen/steps/wide/WideLoops.h"

#include "codegen/Promises.h"
#include "codegen/steps/Checks.h"
#include "codegen/steps/wide/Candidate.h"
#include "codegen/steps/wide/Lanes.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include <deque>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;
using llvm::Value;

/// A shorter loop would not repay the call.
constexpr int64_t leastTurns = int64_t{2} * laneCount;

class Widening {
public:
  /// Computes what the wide version starts from, in the loop's preheader.
  Widening(Candidate candidate, llvm::SCEVExpander &expander)
      : found(std::move(candidate)), loop(*found.loop), preheader(*loop.getLoopPreheader()),
        builder(preheader.getTerminator()) {
    auto expand = [&](const llvm::SCEV *formula) {
      return builder.CreateFreeze(
          expander.expandCodeFor(formula, formula->getType(), preheader.getTerminator()));
    };
    lastTurn = found.turns.lastTurn(builder, expander);
    isSafe = builder.CreateICmpSGE(lastTurn, builder.getInt64(leastTurns));
    for (const Access &access : found.accesses)
      starts[&access] = expand(access.start);
    for (const Overlap &overlap : found.overlaps) {
      Value *lead = leads[&overlap] = expand(overlap.lead);
      if (overlap.other->stride != 0)
        requireOutside(lead, overlap.leastUnsafe, laneCount * std::abs(overlap.store->stride));
    }
    for (const Total &total : found.totals) {
      constexpr int64_t limit = int64_t{1} << Total::startBits;
      if (total.isChecked)
        requireOutside(startOf(total.phi), limit, -limit);
    }
  }

  void apply(bool isAvx2Certain) {
    llvm::Function *wide = makeFunction(writeBlocks());
    if (!isAvx2Certain)
      wide->addFnAttr("target-features", "+avx2");
    builder.SetInsertPoint(preheader.getTerminator());
    callBeforeLoop(*wide,
                   isAvx2Certain ? isSafe : builder.CreateAnd(isSafe, promise::hasAvx2(builder)));
    // What is left to the plain loop is a few turns.
    llvm::addStringMetadataToLoop(&loop, "llvm.loop.disable_nonforced", 1);
  }

private:
  Value *startOf(llvm::PHINode *phi) const { return phi->getIncomingValueForBlock(&preheader); }

  /// The range starts at `begin`, and goes up and around to just before `end`.
  void requireOutside(Value *value, uint64_t begin, uint64_t end) {
    Value *into = builder.CreateSub(builder.CreateFreeze(value), builder.getInt64(begin));
    isSafe = builder.CreateAnd(isSafe, builder.CreateICmpUGE(into, builder.getInt64(end - begin)));
  }

  Value *counterAt(const Counter &counter, Value *start, Value *turns) {
    return builder.CreateAdd(
        start, builder.CreateMul(builder.CreateTrunc(turns, start->getType()), counter.step));
  }

  /// Writes the wide loop into a function without parameters, where it names the caller's values.
  /// It returns the turns that it has done, and then each total.
  llvm::Function *writeBlocks() {
    llvm::SmallVector<llvm::Type *> results = {builder.getInt64Ty()};
    for (const Total &total : found.totals)
      results.push_back(total.phi->getType());
    auto *draft = llvm::Function::Create(
        llvm::FunctionType::get(llvm::StructType::get(builder.getContext(), results), false),
        llvm::GlobalValue::InternalLinkage, "", preheader.getModule());
    auto newBlock = [&](const char *name) {
      return BasicBlock::Create(builder.getContext(), name, draft);
    };
    BasicBlock *entry = newBlock("entry");
    BasicBlock *top = newBlock("top");
    BasicBlock *body = newBlock("block");
    BasicBlock *done = newBlock("done");
    builder.SetCurrentDebugLocation({});
    builder.SetInsertPoint(entry);
    // The last turn is always left over, so the plain loop still computes what is used after it.
    Value *end = builder.CreateAnd(lastTurn, -uint64_t{laneCount});
    builder.CreateBr(top);
    Lanes lanes(loop, found.totals, builder, *entry, *done);

    builder.SetInsertPoint(top);
    turn = builder.CreatePHI(builder.getInt64Ty(), 2, "turn");
    turn->addIncoming(builder.getInt64(0), entry);
    llvm::SmallVector<llvm::PHINode *> totals;
    for (const Total &total : found.totals) {
      Value *seed = lanes.of(total.seed(startOf(total.phi)));
      totals.push_back(builder.CreatePHI(seed->getType(), 2, "total"));
      totals.back()->addIncoming(seed, entry);
      lanes.define(total.phi, totals.back());
    }
    builder.CreateCondBr(builder.CreateICmpEQ(turn, end), done, body);

    builder.SetInsertPoint(body);
    writeBlock(lanes, *done);
    turn->addIncoming(builder.CreateAdd(turn, builder.getInt64(laneCount)),
                      builder.GetInsertBlock());
    for (auto [total, phi] : llvm::zip(found.totals, totals))
      phi->addIncoming(lanes.of(total.phi->getIncomingValueForBlock(loop.getLoopLatch())),
                       builder.GetInsertBlock());
    llvm::MDNode *hint =
        llvm::MDNode::get(builder.getContext(),
                          llvm::MDString::get(builder.getContext(), "llvm.loop.disable_nonforced"));
    builder.CreateBr(top)->setMetadata(
        llvm::LLVMContext::MD_loop,
        llvm::makePostTransformationMetadata(builder.getContext(), nullptr, {}, {hint}));

    builder.SetInsertPoint(done);
    llvm::SmallVector<Value *> values = {turn};
    for (auto [total, phi] : llvm::zip(found.totals, totals))
      values.push_back(total.combine(builder, startOf(total.phi), phi));
    builder.CreateAggregateRet(values.data(), values.size());
    return draft;
  }

  /// Eight turns: the loads, the arithmetic and the checks in their order, and then the stores.
  void writeBlock(Lanes &lanes, BasicBlock &done) {
    for (const Counter &counter : found.counters) {
      Value *first =
          builder.CreateVectorSplat(laneCount, counterAt(counter, startOf(counter.phi), turn));
      lanes.define(
          counter.phi,
          builder.CreateAdd(first, builder.CreateMul(builder.CreateStepVector(first->getType()),
                                                     lanes.of(counter.step))));
    }
    llvm::DenseMap<BasicBlock *, Value *> masks;
    const Access *access = found.accesses.data();
    for (BasicBlock *block : found.blocks) {
      Value *mask = masks[block] = lanes.maskOf(*block, found.alwaysReached.contains(block));
      for (Instruction &each : *block) {
        bool isVariable = block == loop.getHeader() && llvm::isa<llvm::PHINode>(each);
        if (llvm::isa<llvm::LoadInst>(each))
          lanes.define(&each, load(lanes, *access, mask));
        else if (found.needed.contains(&each) && !isVariable)
          lanes.widen(each, mask);
        access += llvm::isa<llvm::LoadInst, llvm::StoreInst>(each) ? 1 : 0;
      }
      if (block != loop.getLoopLatch() && loop.isLoopExiting(block))
        lanes.doubt(lanes.maskOfEdge(
            *block, *block->getTerminator()->getSuccessor(checkEnding(*block)->passing ? 1 : 0)));
    }
    for (const Overlap &overlap : found.overlaps)
      if (overlap.other->stride == 0)
        lanes.doubt(storesToFixed(lanes, overlap, masks[overlap.store->instruction->getParent()]));
    lanes.resolveDoubts();
    for (const Access &each : found.accesses)
      if (!each.isLoad() && each.stride != 0)
        store(lanes, each, masks[each.instruction->getParent()], done);
  }

  /// Whether a lane of this block stores to the one element that a load stays on.
  Value *storesToFixed(Lanes &lanes, const Overlap &overlap, Value *mask) {
    Value *turnThatDoes = builder.CreateSDiv(builder.CreateNeg(leads[&overlap]),
                                             builder.getInt64(std::abs(overlap.store->stride)));
    Value *lane = builder.CreateSub(turnThatDoes, turn);
    Value *bits = builder.CreateZExt(lanes.bitsOf(mask), builder.getInt64Ty());
    return builder.CreateLogicalAnd(
        builder.CreateICmpULT(lane, builder.getInt64(laneCount)),
        builder.CreateTrunc(builder.CreateLShr(bits, lane), builder.getInt1Ty()));
  }

  /// Of the block's lowest element.
  Value *addressOf(const Access &access) {
    Value *lowest =
        builder.CreateAdd(turn, builder.getInt64(access.stride < 0 ? laneCount - 1 : 0));
    return builder.CreatePtrAdd(starts[&access],
                                builder.CreateMul(lowest, builder.getInt64(access.stride)));
  }

  /// Between the order of the turns and that of memory.
  Value *ordered(const Access &access, Value *wide) {
    return access.stride < 0 ? builder.CreateVectorReverse(wide) : wide;
  }

  Value *load(Lanes &lanes, const Access &access, Value *mask) {
    // The address may be valid only because an earlier check passes.
    lanes.resolveDoubts();
    llvm::Type *type = access.instruction->getType();
    if (access.stride != 0 && !access.walksNeighbours())
      return gather(access);
    if (access.stride != 0)
      return ordered(
          access, builder.CreateMaskedLoad(llvm::FixedVectorType::get(type, laneCount),
                                           addressOf(access), llvm::Align(1), ordered(access, mask),
                                           lanes.of(llvm::Constant::getNullValue(type))));
    // When no lane reads the one element, a zero is read in its place. That needs no branch.
    Value *address =
        builder.CreateSelect(builder.CreateIsNotNull(lanes.bitsOf(mask)), starts[&access], zero());
    return builder.CreateVectorSplat(laneCount, builder.CreateLoad(type, address));
  }

  Value *gather(const Access &access) {
    llvm::Type *type = access.instruction->getType();
    Value *first = builder.CreatePtrAdd(starts[&access],
                                        builder.CreateMul(turn, builder.getInt64(access.stride)));
    Value *wide = llvm::PoisonValue::get(llvm::FixedVectorType::get(type, laneCount));
    for (int64_t lane = 0; lane < laneCount; lane++)
      wide = builder.CreateInsertElement(
          wide,
          builder.CreateLoad(type,
                             builder.CreatePtrAdd(first, builder.getInt64(lane * access.stride))),
          lane);
    return wide;
  }

  llvm::Constant *zero() {
    llvm::Module &module = *preheader.getModule();
    return module.getOrInsertGlobal("wide.zero", builder.getInt64Ty(), [&] {
      return new llvm::GlobalVariable(module, builder.getInt64Ty(), true,
                                      llvm::GlobalValue::PrivateLinkage, builder.getInt64(0),
                                      "wide.zero");
    });
  }

  // A masked store is slow on many processors, so it is skipped when no lane takes it.
  void store(Lanes &lanes, const Access &access, Value *mask, BasicBlock &done) {
    auto *storing = BasicBlock::Create(builder.getContext(), "store", done.getParent(), &done);
    auto *stored = BasicBlock::Create(builder.getContext(), "stored", done.getParent(), &done);
    builder.CreateCondBr(builder.CreateIsNotNull(lanes.bitsOf(mask)), storing, stored);
    builder.SetInsertPoint(storing);
    Value *value = ordered(access, lanes.of(access.instruction->getOperand(0)));
    builder.CreateMaskedStore(value, addressOf(access), llvm::Align(1), ordered(access, mask));
    builder.CreateBr(stored);
    builder.SetInsertPoint(stored);
  }

  /// Turns the caller's values that the draft names into parameters.
  llvm::Function *makeFunction(llvm::Function *draft) {
    for (Instruction &each : llvm::instructions(draft))
      for (Value *operand : each.operand_values())
        if (auto *source = llvm::dyn_cast<Instruction>(operand);
            llvm::isa<llvm::Argument>(operand) || (source && source->getFunction() != draft))
          arguments.insert(operand);
    auto types =
        llvm::to_vector(llvm::map_range(arguments, [](Value *each) { return each->getType(); }));
    llvm::Function &caller = *preheader.getParent();
    auto *wide = llvm::Function::Create(
        llvm::FunctionType::get(draft->getReturnType(), types, false),
        llvm::GlobalValue::InternalLinkage, "wide." + caller.getName(), caller.getParent());
    wide->splice(wide->end(), draft);
    draft->eraseFromParent();
    for (auto [argument, parameter] : llvm::zip(arguments, wide->args()))
      argument->replaceUsesWithIf(&parameter, [&](llvm::Use &use) {
        return llvm::cast<Instruction>(use.getUser())->getFunction() == wide;
      });
    promise::ofWideLoop(*wide);
    wide->addFnAttr(llvm::Attribute::NoInline);
    if (caller.hasFnAttribute("tune-cpu"))
      wide->addFnAttr(caller.getFnAttribute("tune-cpu"));
    return wide;
  }

  /// The plain loop then starts from where the wide one stopped.
  void callBeforeLoop(llvm::Function &wide, Value *condition) {
    llvm::SmallVector<Value *> before;
    for (const Counter &counter : found.counters)
      before.push_back(startOf(counter.phi));
    for (const Total &total : found.totals)
      before.push_back(startOf(total.phi));
    Instruction *end = preheader.getTerminator();
    builder.SetInsertPoint(llvm::SplitBlockAndInsertIfThen(condition, end, false));
    BasicBlock *calling = builder.GetInsertBlock();
    Value *results = builder.CreateCall(&wide, arguments.getArrayRef());
    Value *turns = builder.CreateExtractValue(results, 0);

    Value **start = before.begin();
    auto resume = [&](llvm::PHINode *variable, Value *after) {
      llvm::PHINode *resumed =
          llvm::PHINode::Create(variable->getType(), 2, "resumed", end->getIterator());
      resumed->addIncoming(*start++, &preheader);
      resumed->addIncoming(after, calling);
      variable->setIncomingValueForBlock(end->getParent(), resumed);
    };
    for (const Counter &counter : found.counters)
      resume(counter.phi, counterAt(counter, *start, turns));
    for (auto [index, total] : llvm::enumerate(found.totals))
      resume(total.phi, builder.CreateExtractValue(results, index + 1));
  }

  Candidate found;
  llvm::Loop &loop;
  BasicBlock &preheader;
  llvm::IRBuilder<> builder;
  Value *lastTurn;
  Value *isSafe;
  llvm::DenseMap<const Access *, Value *> starts;
  llvm::DenseMap<const Overlap *, Value *> leads;
  /// In the wide loop: the first turn of the block at hand.
  llvm::PHINode *turn = nullptr;
  llvm::SetVector<Value *> arguments;
};

void widenLoops(llvm::Function &function, bool isAvx2Certain,
                llvm::FunctionAnalysisManager &analyses) {
  auto &evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  llvm::SCEVExpander expander(evolution, function.getDataLayout(), "wide");
  // Changing the blocks leaves the analyses out of date, so every loop is examined first.
  std::deque<Widening> widenings;
  for (llvm::Loop *loop : analyses.getResult<llvm::LoopAnalysis>(function).getLoopsInPreorder()) {
    unsigned most = evolution.getSmallConstantMaxTripCount(loop);
    // Given AVX2, LLVM does better with a loop that has no checks.
    if ((isAvx2Certain && loop->getExitingBlock()) || (most != 0 && most <= leastTurns))
      continue;
    if (std::optional<Candidate> candidate = examineLoop(*loop, analyses))
      widenings.emplace_back(std::move(*candidate), expander);
  }
  for (Widening &widening : widenings)
    widening.apply(isAvx2Certain);
}

} // namespace

llvm::PreservedAnalyses WidenLoops::run(llvm::Module &module,
                                        llvm::ModuleAnalysisManager &analyses) const {
  auto &ofFunctions =
      analyses.getResult<llvm::FunctionAnalysisManagerModuleProxy>(module).getManager();
  for (llvm::Function *function : llvm::to_vector(llvm::make_pointer_range(module)))
    if (!function->isDeclaration() && !function->hasOptNone())
      widenLoops(*function, isAvx2Certain, ofFunctions);
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
