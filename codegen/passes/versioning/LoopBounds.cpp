#include "codegen/passes/versioning/LoopBounds.h"

#include "codegen/passes/Invariants.h"
#include "codegen/passes/LoopForm.h"
#include "codegen/passes/Statistic.h"
#include "codegen/passes/TripCount.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/PatternMatch.h>

namespace duck::codegen {

using namespace llvm::PatternMatch;
using llvm::ICmpInst;
using llvm::SCEV;
using llvm::Value;

namespace {

Statistic remainders("version-loops", "bounds of a remainder");
Statistic tightened("version-loops", "bounds tightened by an if");

/// Returns the condition, and the parts of it that must have the same value: both sides of a true
/// `and`, and both of a false `or`. Parts may be shared, so each is listed once, and only a few are.
llvm::SmallSetVector<Value *, 8> impliedBy(Value *condition, bool isTrue) {
  constexpr size_t maxParts = 16;
  llvm::SmallSetVector<Value *, 8> parts;
  parts.insert(condition);
  for (size_t next = 0; next < parts.size() && parts.size() < maxParts; next++) {
    Value *left = nullptr;
    Value *right = nullptr;
    if (isTrue ? match(parts[next], m_LogicalAnd(m_Value(left), m_Value(right)))
               : match(parts[next], m_LogicalOr(m_Value(left), m_Value(right)))) {
      parts.insert(left);
      parts.insert(right);
    }
  }
  return parts;
}

} // namespace

LoopBounds::LoopBounds(llvm::Loop &loop, llvm::ScalarEvolution &evolution,
                       llvm::SCEVExpander &expander, const llvm::DominatorTree &dominators)
    : loop(loop), evolution(evolution), dominators(dominators),
      builder(loop.getLoopPreheader()->getTerminator()), expander(expander) {
  if (std::optional<TripCount> count = TripCount::of(loop, evolution))
    lastIteration = count->lastIteration(builder, expander);
}

std::optional<Bounds> LoopBounds::of(Value *value, llvm::BasicBlock *block) {
  if (!value->getType()->isIntegerTy(64))
    return std::nullopt;
  if (Value *usual = usualValues.lookup(value))
    value = usual;
  const SCEV *formula = evolution.getSCEV(value);
  std::optional<Bounds> bounds = ofFormula(formula);
  if (!bounds) {
    bounds = ofRemainder(value);
    if (bounds) {
      known[formula] = *bounds;
      ++remainders;
    }
    return bounds;
  }
  if (bounds->low == bounds->high)
    return bounds;
  // Each `if` around the block keeps some iterations from reaching it.
  for (llvm::BasicBlock *inner = block; inner != loop.getHeader();) {
    llvm::BasicBlock *outer = dominators.getNode(inner)->getIDom()->getBlock();
    auto *branch = llvm::dyn_cast<llvm::BranchInst>(outer->getTerminator());
    if (branch && branch->isConditional() && inner->getSinglePredecessor() &&
        !loop.isLoopExiting(outer)) {
      const bool isTrue = branch->getSuccessor(0) == inner;
      for (Value *part : impliedBy(branch->getCondition(), isTrue))
        tighten(*bounds, formula, part, isTrue);
    }
    inner = outer;
  }
  return bounds;
}

void LoopBounds::assumeTaken(llvm::BasicBlock &from, llvm::BasicBlock &to) {
  // The path is one block or none, and leads to a join that cannot be reached around `from`.
  llvm::BasicBlock *last = to.getSinglePredecessor() ? &to : &from;
  llvm::BasicBlock *join = last == &to ? to.getSingleSuccessor() : &to;
  if (join && dominators.properlyDominates(&from, join))
    for (llvm::PHINode &phi : join->phis())
      usualValues[&phi] = phi.getIncomingValueForBlock(last);
}

std::optional<Bounds> LoopBounds::ofIterations() {
  if (!lastIteration)
    return std::nullopt;
  return Bounds{builder.getInt64(0), lastIteration, builder.CreateIsNotNeg(lastIteration)};
}

Value *LoopBounds::areWithin(const Bounds &bounds, int64_t low, int64_t high) {
  return builder.CreateAnd({builder.CreateICmpSGE(bounds.low, builder.getInt64(low)),
                            builder.CreateICmpSLE(bounds.high, builder.getInt64(high)),
                            bounds.areValid});
}

// A value that moves by equal steps has its extremes in the first iteration and the last.
std::optional<Bounds> LoopBounds::ofFormula(const SCEV *formula) {
  if (auto found = known.find(formula); found != known.end())
    return found->second;
  if (Value *fixed = expand(formula))
    return known[formula] = {fixed, fixed, builder.getTrue()};
  const auto *line = llvm::dyn_cast<llvm::SCEVAddRecExpr>(formula);
  if (!line || !line->isAffine() || line->getLoop() != &loop || !lastIteration)
    return std::nullopt;
  Value *first = expand(line->getStart());
  Value *step = expand(line->getOperand(1));
  if (!first || !step)
    return std::nullopt;
  Value *last = builder.CreateAdd(first, builder.CreateMul(step, lastIteration));
  Value *falls = builder.CreateIsNeg(step);
  return known[formula] = {
             builder.CreateSelect(falls, last, first), builder.CreateSelect(falls, first, last),
             builder.CreateAnd({builder.CreateICmpULT(lastIteration, builder.getInt64(small)),
                                isSmall(first), isSmall(step)})};
}

// The two forms are those of NarrowDivisions.cpp.
std::optional<Bounds> LoopBounds::ofRemainder(Value *value) {
  Value *dividend = nullptr;
  Value *divisor = nullptr;
  Value *remainder = nullptr;
  ICmpInst::Predicate predicate{};
  bool isUnsigned = match(value, m_ZExtOrSelf(m_URem(m_Value(dividend), m_Value(divisor))));
  auto signedOne = m_CombineAnd(m_Value(remainder), m_SRem(m_Value(dividend), m_Value(divisor)));
  auto correction =
      m_Select(m_ICmp(predicate, m_Deferred(remainder), m_Zero()), m_Deferred(divisor), m_Zero());
  bool isSigned = !isUnsigned && match(value, m_c_Add(signedOne, correction)) &&
                  predicate == ICmpInst::ICMP_SLT;
  if (!isUnsigned && !isSigned)
    return std::nullopt;
  auto expandWide = [&](Value *operand) {
    return expand(evolution.getNoopOrZeroExtend(evolution.getSCEV(operand), builder.getInt64Ty()));
  };
  Value *limit = expandWide(divisor);
  if (!limit)
    return std::nullopt;
  Value *isPositive = builder.CreateICmpSGT(limit, builder.getInt64(0));
  Value *fixed = expandWide(dividend);
  if (!fixed)
    return Bounds{builder.getInt64(0), builder.CreateSub(limit, builder.getInt64(1)), isPositive};
  limit = builder.CreateSelect(isPositive, limit, builder.getInt64(1));
  Value *exact = isUnsigned ? builder.CreateURem(fixed, limit) : builder.CreateSRem(fixed, limit);
  exact = builder.CreateSelect(builder.CreateIsNeg(exact), builder.CreateAdd(exact, limit), exact);
  return Bounds{exact, exact, isPositive};
}

// If `a <= b` holds, and the value is always `b - a + k`, it is at least k. If it is always
// `a - b + k`, it is at most k.
void LoopBounds::tighten(Bounds &bounds, const SCEV *formula, Value *condition, bool isTrue) {
  Value *left = nullptr;
  Value *right = nullptr;
  ICmpInst::Predicate predicate{};
  if (!match(condition, m_ICmp(predicate, m_Value(left), m_Value(right))) ||
      !left->getType()->isIntegerTy(64))
    return;
  predicate = isTrue ? predicate : ICmpInst::getInversePredicate(predicate);
  std::optional<Bounds> lesser = ofFormula(evolution.getSCEV(left));
  std::optional<Bounds> greater = ofFormula(evolution.getSCEV(right));
  if (predicate == ICmpInst::ICMP_EQ || !lesser || !greater)
    return;
  // LLVM writes `j > 0` as `j != 0` when j cannot be negative.
  bool isUnequal = predicate == ICmpInst::ICMP_NE;
  if (isUnequal || ICmpInst::isGT(predicate) || ICmpInst::isGE(predicate)) {
    std::swap(left, right);
    std::swap(lesser, greater);
  }
  bool isStrict = isUnequal || ICmpInst::isStrictPredicate(predicate);
  const SCEV *slack = evolution.getMinusSCEV(
      evolution.getSCEV(right),
      evolution.getAddExpr(evolution.getSCEV(left),
                           evolution.getConstant(left->getType(), isStrict)));
  Value *floor = expand(evolution.getMinusSCEV(formula, slack));
  Value *ceiling = expand(evolution.getAddExpr(formula, slack));
  if (!floor && !ceiling)
    return;
  int64_t lowest = ICmpInst::isUnsigned(predicate) ? 0 : -small;
  Value *applies =
      builder.CreateAnd(areWithin(*lesser, lowest, small), areWithin(*greater, lowest, small));
  if (isUnequal)
    applies = builder.CreateAnd(applies, builder.CreateICmpSLE(lesser->high, greater->low));
  Value *&bound = floor ? bounds.low : bounds.high;
  bound = builder.CreateSelect(
      applies,
      builder.CreateBinaryIntrinsic(floor ? llvm::Intrinsic::smax : llvm::Intrinsic::smin, bound,
                                    floor ? floor : ceiling),
      bound);
  ++tightened;
}

Value *LoopBounds::isSmall(Value *value) {
  return builder.CreateICmpULT(builder.CreateAdd(value, builder.getInt64(small)),
                               builder.getInt64(2 * small));
}

Value *LoopBounds::expand(const SCEV *formula) {
  llvm::Instruction *place = &*builder.GetInsertPoint();
  if (!canComputeBefore(formula, loop, evolution) || !formula->getType()->isIntegerTy(64))
    return nullptr;
  // A value that only some iterations use may be poison here, and must not spoil the other tests.
  return frozen(builder, expander.expandCodeFor(formula, builder.getInt64Ty(), place));
}

} // namespace duck::codegen
