#include "codegen/passes/OutlineLoops.h"

#include "codegen/Plan.h"
#include "codegen/Promises.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/Statistic.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/CodeExtractor.h>

namespace duck::codegen {
namespace {

using llvm::BasicBlock;

/// Plain lowering writes about three instructions for a quadruple.
constexpr size_t maxInstructions = size_t{3} * maxOptimisedWhole;
/// Each extraction looks through the whole function. Loops times instructions stay below this.
constexpr size_t maxWork = 90'000'000;

Statistic outlinedLoops("outline-loops", "loops outlined");
Statistic longLoops("outline-loops", "loops too long to outline whole");

struct Region {
  /// A loop, and the blocks in which its checks fail.
  std::vector<BasicBlock *> blocks;
  /// How many loops deep its innermost one is.
  unsigned depth = 0;
  /// How many regions were found before it.
  size_t number = 0;
};

void findRegions(const llvm::Loop &loop, const llvm::LoopInfo &loops,
                 std::vector<Region> &regions) {
  Region region = {.blocks = loop.getBlocks(), .number = regions.size()};
  size_t size = 0;
  for (BasicBlock *block : loop.blocks()) {
    size += block->size();
    region.depth = std::max(region.depth, loops.getLoopDepth(block));
    for (BasicBlock *next : llvm::successors(block))
      if (failureEnding(*next) && next->getSinglePredecessor())
        region.blocks.push_back(next);
  }
  if (size <= maxInstructions) {
    regions.push_back(std::move(region));
    return;
  }
  ++longLoops;
  for (const llvm::Loop *inner : loop)
    findRegions(*inner, loops, regions);
}

/// Whether no pointer to a part of the variable is kept, through which a loop could reach it too.
bool hasNoAlias(const llvm::AllocaInst &variable) {
  auto isAccess = [](const llvm::Use &use) {
    return llvm::isa<llvm::LoadInst>(use.getUser()) ||
           (llvm::isa<llvm::StoreInst>(use.getUser()) &&
            use.getOperandNo() == llvm::StoreInst::getPointerOperandIndex());
  };
  return llvm::all_of(variable.uses(), [&](const llvm::Use &use) {
    return isAccess(use) || llvm::isa<llvm::CallInst>(use.getUser()) ||
           (llvm::isa<llvm::GetElementPtrInst>(use.getUser()) &&
            llvm::all_of(use.getUser()->uses(), isAccess));
  });
}

/// The loop reaches its function's variables through pointers. With copies, taken at the start and
/// written back at the end, they can live in registers.
void copyVariables(llvm::Function &outlined) {
  const auto *call = llvm::cast<llvm::CallInst>(outlined.user_back());
  llvm::SmallVector<llvm::Instruction *> returns;
  for (BasicBlock &block : outlined)
    if (llvm::isa<llvm::ReturnInst>(block.getTerminator()))
      returns.push_back(block.getTerminator());
  for (llvm::Argument &original : outlined.args()) {
    const auto *variable =
        llvm::dyn_cast<llvm::AllocaInst>(call->getArgOperand(original.getArgNo()));
    if (!variable || variable->getAllocatedType()->isArrayTy() || !hasNoAlias(*variable))
      continue;
    llvm::Type *type = variable->getAllocatedType();
    llvm::IRBuilder<> builder(&outlined.front().front());
    llvm::Value *copy = builder.CreateAlloca(type, nullptr, variable->getName());
    original.replaceAllUsesWith(copy);
    builder.CreateStore(builder.CreateLoad(type, &original), copy);
    for (llvm::Instruction *end : returns) {
      builder.SetInsertPoint(end);
      builder.CreateStore(builder.CreateLoad(type, copy), &original);
    }
  }
}

/// Returns whether it changed anything.
bool outlineLoops(llvm::Function &function) {
  std::vector<Region> regions;
  llvm::LoopInfo loops{llvm::DominatorTree(function)};
  for (const llvm::Loop *loop : llvm::reverse(loops))
    findRegions(*loop, loops, regions);
  // If there are too many to move, the deepest ones matter most. Ties keep the source's order.
  llvm::sort(regions, [](const Region &one, const Region &other) {
    return std::pair(other.depth, one.number) < std::pair(one.depth, other.number);
  });
  regions.resize(std::min(regions.size(), maxWork / function.getInstructionCount()));

  llvm::CodeExtractorAnalysisCache cache(function);
  for (const Region &region : regions) {
    if (llvm::Function *outlined = llvm::CodeExtractor(region.blocks).extractCodeRegion(cache)) {
      outlined->setName("loop." + function.getName());
      outlined->removeFnAttr(llvm::Attribute::OptimizeNone);
      promise::ofOutlinedLoop(*outlined);
      copyVariables(*outlined);
      ++outlinedLoops;
    }
  }
  return !regions.empty();
}

} // namespace

llvm::PreservedAnalyses OutlineLoops::run(llvm::Module &module,
                                          llvm::ModuleAnalysisManager & /*analyses*/) {
  bool hasChanged = false;
  for (llvm::Function &function : module)
    if (function.hasOptNone() && !function.isDeclaration())
      hasChanged |= outlineLoops(function);
  return hasChanged ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

} // namespace duck::codegen
