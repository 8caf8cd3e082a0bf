#include "codegen/passes/vectorise/IdlePaths.h"

#include "codegen/passes/EarlyLoad.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/vectorise/Lanes.h"

#include <llvm/Analysis/IVDescriptors.h>
#include <llvm/Analysis/LoopIterator.h>
#include <llvm/IR/GetElementPtrTypeIterator.h>
#include <llvm/IR/PatternMatch.h>
#include <llvm/Transforms/Utils/LoopUtils.h>

namespace duck::codegen {

using namespace llvm::PatternMatch;
using llvm::BasicBlock;
using llvm::Instruction;
using llvm::Value;

namespace {

/// With more instructions on its idle paths, a vector loop would run out of registers.
constexpr size_t maxInstructions = 100;
/// A variable is followed through this many choices, each of which doubles the work.
constexpr int maxChoices = 5;

bool isNumber(const llvm::Type *type) { return type->isIntegerTy() || type->isDoubleTy(); }

/// Two values are seldom equal eight times in a row, so the side of `if (j != i)` that does nothing
/// is not worth testing for.
bool needsEquality(const Value *condition, bool isTrue) {
  const auto *test = llvm::dyn_cast<llvm::CmpInst>(condition);
  return test && test->isEquality() && test->isTrueWhenEqual() == isTrue &&
         llvm::none_of(test->operand_values(), llvm::IsaPred<llvm::Constant>);
}

} // namespace

std::optional<IdlePaths> IdlePaths::of(llvm::Loop &loop, llvm::FunctionAnalysisManager &analyses) {
  llvm::Function &function = *loop.getHeader()->getParent();
  auto &loops = analyses.getResult<llvm::LoopAnalysis>(function);
  if (!isSimpleInnermostLoop(loop, loops) || llvm::hasDisableAllTransformsHint(&loop))
    return std::nullopt;
  IdlePaths paths(loop);
  for (llvm::PHINode &phi : loop.getHeader()->phis()) {
    llvm::InductionDescriptor induction;
    if (phi.getType()->isIntegerTy() &&
        llvm::InductionDescriptor::isInductionPHI(
            &phi, &loop, &analyses.getResult<llvm::ScalarEvolutionAnalysis>(function), induction) &&
        induction.getConstIntStepValue())
      paths.counters.push_back({&phi, induction.getConstIntStepValue()});
    else
      paths.kept.push_back(&phi);
  }

  llvm::LoopBlocksRPO order(&loop);
  order.perform(&loops);
  size_t size = 0;
  for (BasicBlock *block : order) {
    if (size + block->size() <= maxInstructions && paths.canBeIdle(*block)) {
      paths.blocks.insert(block);
      size += block->size();
    }
  }
  paths.dropDeadEnds();
  auto mayBeKept = [&](llvm::PHINode *phi) {
    return paths.mayKeep(phi->getIncomingValueForBlock(loop.getLoopLatch()), *phi);
  };
  if (paths.counters.empty() || !paths.blocks.contains(loop.getLoopLatch()) ||
      !llvm::all_of(paths.kept, mayBeKept))
    return std::nullopt;
  return paths;
}

bool IdlePaths::isReached(BasicBlock &block) const {
  return &block == loop.getHeader() ||
         llvm::any_of(llvm::predecessors(&block),
                      [&](BasicBlock *from) { return blocks.contains(from); });
}

bool IdlePaths::canBeIdle(BasicBlock &block) {
  auto *branch = llvm::dyn_cast<llvm::BranchInst>(block.getTerminator());
  return branch && isReached(block) &&
         llvm::none_of(block, [](Instruction &each) { return each.mayHaveSideEffects(); }) &&
         (branch->isUnconditional() || isComputable(branch->getCondition()));
}

/// Drops each block from which every way on leaves the idle paths or changes a variable. It is
/// cheaper to bail out before such a block than to compute its checks first.
void IdlePaths::dropDeadEnds() {
  BasicBlock *latch = loop.getLoopLatch();
  for (BasicBlock *block : llvm::to_vector(llvm::reverse(blocks))) {
    auto staysIdle = [&](BasicBlock *next) {
      auto *branch = llvm::cast<llvm::BranchInst>(block->getTerminator());
      bool isRare = branch->isConditional() &&
                    needsEquality(branch->getCondition(), branch->getSuccessor(0) == next);
      return !isRare && blocks.contains(next) && llvm::all_of(kept, [&](llvm::PHINode *variable) {
        auto *join = llvm::dyn_cast<llvm::PHINode>(variable->getIncomingValueForBlock(latch));
        return !join || join->getParent() != next ||
               mayKeep(join->getIncomingValueForBlock(block), *variable, 1);
      });
    };
    if (block != latch && llvm::none_of(llvm::successors(block), staysIdle))
      blocks.remove(block);
  }
  for (BasicBlock *block : llvm::to_vector(blocks))
    if (!isReached(*block))
      blocks.remove(block);
}

bool IdlePaths::isComputable(Value *value) {
  if (loop.isLoopInvariant(value))
    return isNumber(value->getType());
  if (auto known = computable.find(value); known != computable.end())
    return known->second;
  auto &instruction = *llvm::cast<Instruction>(value);
  auto *phi = llvm::dyn_cast<llvm::PHINode>(value);
  bool answer = false;
  if (phi) {
    answer = isNumber(phi->getType()) &&
             (phi->getParent() == loop.getHeader() ||
              llvm::all_of(phi->incoming_values(), [&](llvm::Use &incoming) {
                return !blocks.contains(phi->getIncomingBlock(incoming)) || isComputable(incoming);
              }));
  } else if (auto *load = llvm::dyn_cast<llvm::LoadInst>(value)) {
    answer = canLoad(*load);
  } else {
    auto *call = llvm::dyn_cast<llvm::CallInst>(value);
    answer = Lanes::supports(instruction) &&
             llvm::all_of(call ? call->args() : instruction.operands(),
                          [&](Value *each) { return isComputable(each); });
  }
  return computable[value] = answer;
}

/// A load runs in every lane, whether its iteration reaches it or not, so its array must be known.
bool IdlePaths::canLoad(llvm::LoadInst &load) {
  const Value *array = llvm::getUnderlyingObject(load.getPointerOperand());
  if (!load.isSimple() || !isNumber(load.getType()) || !loop.isLoopInvariant(array))
    return false;
  const int64_t bytes = load.getDataLayout().getTypeStoreSize(load.getType());
  std::optional<int64_t> stride = strideOf(load.getPointerOperand());
  // A column would be loaded one element at a time, which gains nothing.
  bool isAlongRow = (stride == bytes || stride == -bytes) && !load.getType()->isIntegerTy(1);
  return (stride == 0 || isAlongRow) && hasKnownArray(load);
}

std::optional<int64_t> IdlePaths::strideOf(Value *value) {
  if (loop.isLoopInvariant(value))
    return 0;
  if (auto known = strides.find(value); known != strides.end())
    return known->second;
  std::optional<int64_t> stride = findStride(*llvm::cast<Instruction>(value));
  return strides[value] = stride;
}

// Scalar evolution does not serve, since it cannot take a kept variable for a constant. Only exact
// operations on 64 bits are followed, so a stride holds even in lanes that do not reach its value.
std::optional<int64_t> IdlePaths::findStride(Instruction &instruction) {
  const bool isWide = instruction.getType()->isIntegerTy(64);
  if (auto *phi = llvm::dyn_cast<llvm::PHINode>(&instruction)) {
    if (auto counter = std::ranges::find(counters, phi, &Induction::phi); counter != counters.end())
      return isWide ? std::optional(counter->step->getSExtValue()) : std::nullopt;
    return phi->getParent() == loop.getHeader() ? std::optional(0) : std::nullopt;
  }
  if (auto *load = llvm::dyn_cast<llvm::LoadInst>(&instruction))
    return isComputable(load) && strideOf(load->getPointerOperand()) == 0 ? std::optional(0)
                                                                          : std::nullopt;

  llvm::WithOverflowInst *checked = nullptr;
  const bool isCheckedResult = match(&instruction, m_ExtractValue<0>(m_WithOverflowInst(checked)));
  Instruction &operation = isCheckedResult ? *checked : instruction;
  llvm::SmallVector<uint64_t, 3> moves;
  for (Value *operand : llvm::isa<llvm::CallInst>(operation)
                            ? llvm::cast<llvm::CallInst>(operation).args()
                            : operation.operands()) {
    std::optional<int64_t> move = strideOf(operand);
    if (!move)
      return std::nullopt;
    moves.push_back(*move);
  }
  if (llvm::count(moves, 0) == std::ssize(moves))
    return !operation.isIntDivRem() && !operation.mayReadOrWriteMemory() &&
                   llvm::isSafeToSpeculativelyExecute(&operation)
               ? std::optional(0)
               : std::nullopt;

  if (auto *address = llvm::dyn_cast<llvm::GetElementPtrInst>(&operation);
      address && moves.size() == 2)
    return moves[0] + moves[1] * llvm::gep_type_begin(address).getSequentialElementStride(
                                     address->getDataLayout());
  auto *factor = isWide && moves.size() == 2
                     ? llvm::dyn_cast<llvm::ConstantInt>(operation.getOperand(1))
                     : nullptr;
  switch (!isWide           ? 0
          : isCheckedResult ? unsigned{checked->getBinaryOp()}
                            : operation.getOpcode()) {
  case Instruction::Add: return moves[0] + moves[1];
  case Instruction::Sub: return moves[0] - moves[1];
  case Instruction::Mul:
    return factor ? std::optional<int64_t>(moves[0] * factor->getZExtValue()) : std::nullopt;
  case Instruction::Shl:
    return factor && factor->getZExtValue() < 64
               ? std::optional<int64_t>(moves[0] << factor->getZExtValue())
               : std::nullopt;
  // LLVM writes `-1 - i` so.
  case Instruction::Xor:
    return factor && factor->isMinusOne() ? std::optional<int64_t>(0 - moves[0]) : std::nullopt;
  default: return std::nullopt;
  }
}

bool IdlePaths::mayKeep(Value *value, const llvm::PHINode &variable, int depth) {
  if (value == &variable)
    return true;
  if (loop.isLoopInvariant(value) || depth == maxChoices)
    return false;
  if (auto *choice = llvm::dyn_cast<llvm::SelectInst>(value))
    return llvm::any_of(std::array{true, false},
                        [&](bool side) {
                          return !needsEquality(choice->getCondition(), side) &&
                                 mayKeep(choice->getOperand(side ? 1 : 2), variable, depth + 1);
                        }) &&
           isComputable(choice->getCondition());
  if (auto *phi = llvm::dyn_cast<llvm::PHINode>(value))
    return phi->getParent() != loop.getHeader() &&
           llvm::any_of(phi->incoming_values(), [&](llvm::Use &incoming) {
             return blocks.contains(phi->getIncomingBlock(incoming)) &&
                    mayKeep(incoming, variable, depth + 1);
           });
  // LLVM writes a search for the least or the greatest, and a count, with no choice left in them.
  auto self = m_Specific(&variable);
  Value *flag = nullptr;
  bool isCount =
      match(value, m_c_Add(self, m_ZExtOrSExt(m_Value(flag)))) && flag->getType()->isIntegerTy(1);
  bool isSum = match(value, m_c_Add(self, m_CombineOr(m_Select(m_Value(), m_Value(), m_Zero()),
                                                      m_Select(m_Value(), m_Zero(), m_Value()))));
  return (isCount || isSum || match(value, m_c_MaxOrMin(self, m_Value()))) && isComputable(value);
}

} // namespace duck::codegen
