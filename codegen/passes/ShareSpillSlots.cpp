#include "codegen/passes/ShareSpillSlots.h"

#include "codegen/passes/Statistic.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/CodeGen/MachineFrameInfo.h>
#include <llvm/CodeGen/MachineFunctionPass.h>
#include <llvm/IR/Function.h>
#include <llvm/Target/TargetMachine.h>

#include <map>
#include <set>

namespace duck::codegen {
namespace {

using llvm::MachineBasicBlock;

Statistic shared("share-spill-slots", "slots shared");

/// The blocks, each after one that leads to it. They keep their order where they can, but a failed
/// check comes straight after its test, so that what it reports does not stay alive to the end.
std::vector<MachineBasicBlock *> orderBlocks(llvm::MachineFunction &function) {
  function.RenumberBlocks();
  std::vector<MachineBasicBlock *> order;
  std::vector<bool> isSeen(function.size());
  isSeen[0] = true;
  for (std::set<std::pair<bool, int>> waiting = {{true, 0}}; !waiting.empty();) {
    order.push_back(function.getBlockNumbered(waiting.extract(waiting.begin()).value().second));
    for (MachineBasicBlock *next : order.back()->successors()) {
      if (!isSeen[next->getNumber()])
        waiting.emplace(!next->succ_empty(), next->getNumber());
      isSeen[next->getNumber()] = true;
    }
  }
  // Unreachable blocks still name slots.
  for (MachineBasicBlock &block : function)
    if (!isSeen[block.getNumber()])
      order.push_back(&block);
  return order;
}

/// A time is the place of an instruction in that order of the blocks.
struct Lifetime {
  size_t first = 0;
  size_t last = 0;
  llvm::SmallVector<llvm::MachineOperand *, 2> uses;
};

/// Returns the lifetime of each slot, in the order in which they begin.
llvm::MapVector<int, Lifetime> findLifetimes(llvm::MachineFunction &function) {
  llvm::MapVector<int, Lifetime> lifetimes;
  llvm::DenseMap<MachineBasicBlock *, size_t> starts;
  std::set<size_t> loopStarts;
  size_t time = 0;
  for (MachineBasicBlock *block : orderBlocks(function)) {
    starts[block] = time++;
    for (llvm::MachineInstr &instruction : *block) {
      for (llvm::MachineOperand &operand : instruction.operands()) {
        if (!operand.isFI() || !function.getFrameInfo().isSpillSlotObjectIndex(operand.getIndex()))
          continue;
        Lifetime &lifetime =
            lifetimes.try_emplace(operand.getIndex(), Lifetime{time}).first->second;
        lifetime.last = time;
        lifetime.uses.push_back(&operand);
      }
      time++;
    }
    for (MachineBasicBlock *next : block->successors())
      if (starts.contains(next))
        loopStarts.insert(starts[next]);
  }
  // A value that is carried into a loop is needed again in the next iteration.
  for (auto &[slot, lifetime] : lifetimes)
    if (auto loop = loopStarts.upper_bound(lifetime.first);
        loop != loopStarts.end() && *loop <= lifetime.last)
      lifetime.last = time;
  return lifetimes;
}

class ShareSpillSlots : public llvm::MachineFunctionPass {
public:
  ShareSpillSlots() : MachineFunctionPass(identity) {}

  bool runOnMachineFunction(llvm::MachineFunction &function) override {
    // Where it optimises, LLVM does this itself.
    if (function.getTarget().getOptLevel() != llvm::CodeGenOptLevel::None &&
        !function.getFunction().hasOptNone())
      return false;
    llvm::MachineFrameInfo &frame = function.getFrameInfo();
    // For each size, this has the slots that are kept, under the time of their last use.
    std::map<int64_t, std::multimap<size_t, int>> kept;
    for (auto &[own, lifetime] : findLifetimes(function)) {
      std::multimap<size_t, int> &alike = kept[frame.getObjectSize(own)];
      int slot = own;
      if (!alike.empty() && alike.begin()->first < lifetime.first) {
        slot = alike.extract(alike.begin()).mapped();
        frame.RemoveStackObject(own);
        ++shared;
      }
      for (llvm::MachineOperand *use : lifetime.uses)
        use->setIndex(slot);
      alike.emplace(lifetime.last, slot);
    }
    return true;
  }

private:
  /// LLVM knows a pass by the address of such a variable.
  static inline char identity = 0;
};

} // namespace

llvm::Pass *createShareSpillSlots() { return new ShareSpillSlots; }

} // namespace duck::codegen
