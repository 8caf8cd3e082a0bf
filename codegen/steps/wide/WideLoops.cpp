#include "codegen/steps/wide/WideLoops.h"

#include "codegen/LineTable.h"
#include "codegen/Promises.h"
#include "codegen/steps/Checks.h"
#include "codegen/steps/wide/Candidate.h"
#include "codegen/steps/wide/Memory.h"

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
    if (llvm::DebugLoc start = loop.getStartLoc())
      wide->addFnAttr(lineAttribute, std::to_string(start.getLine()));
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
    writeBlock(lanes);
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
  void writeBlock(Lanes &lanes) {
    for (const Counter &counter : found.counters) {
      Value *first =
          builder.CreateVectorSplat(laneCount, counterAt(counter, startOf(counter.phi), turn));
      lanes.define(
          counter.phi,
          builder.CreateAdd(first, builder.CreateMul(builder.CreateStepVector(first->getType()),
                                                     lanes.of(counter.step))));
    }
    Memory memory = {lanes, builder, starts, turn};
    llvm::DenseMap<BasicBlock *, Value *> masks;
    const Access *access = found.accesses.data();
    for (BasicBlock *block : found.blocks) {
      Value *mask = masks[block] = lanes.maskOf(*block, found.alwaysReached.contains(block));
      for (Instruction &each : *block) {
        bool isVariable = block == loop.getHeader() && llvm::isa<llvm::PHINode>(each);
        if (llvm::isa<llvm::LoadInst>(each))
          lanes.define(&each, memory.load(*access, mask));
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
        lanes.doubt(memory.storesToFixed(overlap, leads[&overlap],
                                         masks[overlap.store->instruction->getParent()]));
    lanes.resolveDoubts();
    for (const Access &each : found.accesses)
      if (!each.isLoad() && each.stride != 0)
        memory.store(each, masks[each.instruction->getParent()]);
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
  for (llvm::Function *function : llvm::to_vector(llvm::make_pointer_range(module))) {
    if (!function->isDeclaration() && !function->hasOptNone())
      widenLoops(*function, isAvx2Certain, ofFunctions);
    // Kept for every function at once, the analyses would take more memory than the code.
    ofFunctions.invalidate(*function, llvm::PreservedAnalyses::none());
  }
  return llvm::PreservedAnalyses::none();
}

} // namespace duck::codegen
