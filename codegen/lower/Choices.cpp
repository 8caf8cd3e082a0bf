// Small if-else statements. LLVM can run one without a branch, which a processor would often
// predict wrongly, but only if its arms neither check nor store. This moves both out of the arms.
#include "codegen/lower/Function.h"

#include <llvm/IR/MDBuilder.h>
#include <llvm/Support/SaveAndRestore.h>

namespace duck::codegen {

using ir::Opcode;
using ir::Type;

namespace {

constexpr uint32_t maxArithmeticInArm = 7;

/// Whether it runs ahead of the branch, with its check.
bool isEarly(const ir::Quad &quad) {
  return quad.opcode <= Opcode::Multiply || quad.opcode == Opcode::Verify;
}

/// Only an element's load or store has an alias tag.
bool touchesArrays(const llvm::Instruction &instruction) {
  return llvm::isa<llvm::CallInst>(instruction) ||
         instruction.hasMetadata(llvm::LLVMContext::MD_tbaa);
}

} // namespace

// The blocks of the `if` and the `else` that a block chooses between, if each is a whole arm.
llvm::SmallVector<uint32_t, 2> FunctionLowering::findArms(uint32_t block) const {
  const std::vector<uint32_t> &successors = flow.blocks[block].successors;
  auto isArm = [&](uint32_t index) {
    return index > block && flow.blocks[index].predecessors.size() == 1 &&
           flow.blocks[index].successors.size() == 1;
  };
  if (shared.options.level == 0 || successors.size() != 2 || !isArm(successors[0]))
    return {};
  uint32_t join = flow.blocks[successors[0]].successors[0];
  if (join == successors[1])
    return {successors[0]};
  if (isArm(successors[1]) && flow.blocks[successors[1]].successors[0] == join)
    return {successors[0], successors[1]};
  return {};
}

// Empty unless the arm is short, and all its checks can run ahead of the branch.
std::optional<int> FunctionLowering::countStores(const ir::Block &arm) const {
  llvm::SmallVector<ir::Operand> unavailable;
  int stores = 0;
  uint32_t arithmetic = 0;
  for (uint32_t at : arm.quadNumbers()) {
    const ir::Quad &each = program.quads[at];
    bool isAccess = each.opcode == Opcode::Load || each.opcode == Opcode::Store;
    bool fits = isEarly(each)
                    ? each.result.isTemporary() && !llvm::is_contained(unavailable, each.left) &&
                          !llvm::is_contained(unavailable, each.right)
                    : isAccess || each.opcode == Opcode::Goto || each.opcode == Opcode::Assign ||
                          (each.opcode == Opcode::Divide && each.right.isConstant() &&
                           program.constant(each.right).bits > 0);
    bool isOnInts = !ir::isArithmetic(each.opcode) || typeOf(each.left) == Type::Int;
    stores += each.opcode == Opcode::Store ? 1 : 0;
    arithmetic += isAccess || each.opcode == Opcode::Verify ? 0 : 1;
    if (!fits || !isOnInts || facts.mayBeUnset(at, 0) || facts.mayBeUnset(at, 1) ||
        arithmetic > maxArithmeticInArm || at - arm.begin > 2 * maxArithmeticInArm)
      return std::nullopt;
    if (!isEarly(each))
      unavailable.push_back(each.result);
  }
  return stores;
}

// The sums, products and indexes of both arms run before the branch. A failed check is an error
// only in the arm that is taken, and which that is only needs asking after a failure.
void FunctionLowering::hoistChecks(uint32_t block, llvm::Value *fallsThrough) {
  llvm::SmallVector<uint32_t, 2> arms = findArms(block);
  bool hasCheck = false;
  for (uint32_t arm : arms) {
    // A store can only leave its arm together with one from the other.
    std::optional<int> stores = countStores(flow.blocks[arm]);
    if (!stores || stores != (arms.size() == 2 ? countStores(flow.blocks[arms[0]]) : 0) ||
        stores > 1)
      return;
    for (uint32_t at : flow.blocks[arm].quadNumbers())
      hasCheck |= program.quads[at].opcode == Opcode::Verify
                      ? stores == 1
                      : isEarly(program.quads[at]) && facts.mayOverflow(at);
  }
  if (!hasCheck || !shared.options.isChecked)
    return;
  llvm::SaveAndRestore current(number);
  for (uint32_t arm : arms) {
    armIsTaken = arm == arms[0] ? fallsThrough : builder.CreateNot(fallsThrough);
    for (number = flow.blocks[arm].begin; number < flow.blocks[arm].end; number++) {
      if (isEarly(quad())) {
        lowerQuad();
        hoisted.insert(number);
      }
    }
  }
  armIsTaken = nullptr;
}

void FunctionLowering::failIfReached(llvm::Value *fails, llvm::StringRef failure, Report report) {
  if (!armIsTaken) {
    failIf(fails, failure, report);
    return;
  }
  auto *test = builder.GetInsertBlock();
  branch(fails, "fails", [&] { failIf(armIsTaken, failure, report); }, [] {});
  test->getTerminator()->setMetadata(llvm::LLVMContext::MD_prof,
                                     llvm::MDBuilder(shared.context).createUnlikelyBranchWeights());
}

// If the last thing that both arms do with arrays is to store an element of one type, that becomes
// one store, of what was chosen.
void FunctionLowering::sinkStores(uint32_t block) {
  llvm::SmallVector<uint32_t, 2> arms = findArms(block);
  if (arms.size() != 2)
    return;
  std::array<llvm::BasicBlock *, 2> ends = {lastPieces[arms[0]], lastPieces[arms[1]]};
  llvm::BasicBlock *join = ends[0]->getSingleSuccessor();
  llvm::BasicBlock *sunk = nullptr;
  auto lastStore = [](llvm::BasicBlock *end) -> llvm::StoreInst * {
    llvm::Instruction *last = end->getTerminator()->getPrevNode();
    while (last && !touchesArrays(*last))
      last = last->getPrevNode();
    return llvm::dyn_cast_or_null<llvm::StoreInst>(last);
  };
  while (llvm::StoreInst *first = lastStore(ends[0])) {
    llvm::StoreInst *second = lastStore(ends[1]);
    if (!second || first->getMetadata(llvm::LLVMContext::MD_tbaa) !=
                       second->getMetadata(llvm::LLVMContext::MD_tbaa))
      return;
    if (!sunk) {
      sunk = llvm::BasicBlock::Create(shared.context, "chosen", target, join);
      llvm::BranchInst::Create(join, sunk);
      for (llvm::BasicBlock *end : ends)
        end->getTerminator()->setSuccessor(0, sunk);
    }
    for (unsigned operand : {0, 1}) {
      auto *phi =
          llvm::PHINode::Create(first->getOperand(operand)->getType(), 2, "", sunk->begin());
      phi->addIncoming(first->getOperand(operand), ends[0]);
      phi->addIncoming(second->getOperand(operand), ends[1]);
      first->setOperand(operand, phi);
    }
    first->moveBefore(*sunk, sunk->getFirstInsertionPt());
    second->eraseFromParent();
  }
}

} // namespace duck::codegen
