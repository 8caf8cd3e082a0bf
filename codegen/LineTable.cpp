#include "codegen/LineTable.h"

#include <llvm/CodeGen/MachineFunctionPass.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/MDBuilder.h>

namespace duck::codegen {
namespace {

uint64_t lineOf(const llvm::DebugLoc &place) { return place ? place.getLine() : 0; }

/// An instruction that LLVM made up has no line. It takes that of one near it, in its own block.
uint64_t firstLineOf(const llvm::MachineBasicBlock &block) {
  for (const llvm::MachineInstr &instruction : block)
    if (lineOf(instruction.getDebugLoc()) != 0)
      return lineOf(instruction.getDebugLoc());
  return block.getBasicBlock() ? lineOf(block.getBasicBlock()->getTerminator()->getDebugLoc()) : 0;
}

class LineTable : public llvm::MachineFunctionPass {
public:
  LineTable() : MachineFunctionPass(identity) {}

  bool runOnMachineFunction(llvm::MachineFunction &code) override {
    llvm::Function &function = code.getFunction();
    uint64_t ownLine = function.getFnAttributeAsParsedInteger(lineAttribute);
    if (!function.getSubprogram() && ownLine == 0)
      return false;
    llvm::MDBuilder notes(function.getContext());
    function.setMetadata(llvm::LLVMContext::MD_pcsections,
                         notes.createPCSections({{"duck_functions", {}}}));
    uint64_t last = 0;
    for (llvm::MachineBasicBlock &block : code) {
      uint64_t line = ownLine != 0 ? ownLine : firstLineOf(block);
      for (llvm::MachineInstr &instruction : block) {
        line = lineOf(instruction.getDebugLoc()) != 0 ? lineOf(instruction.getDebugLoc()) : line;
        if (line == last || instruction.isMetaInstruction())
          continue;
        last = line;
        llvm::Constant *number =
            llvm::ConstantInt::get(llvm::Type::getInt32Ty(function.getContext()), line);
        // LLVM would write the line only once for all the instructions that share a note.
        llvm::MDNode *shared = notes.createPCSections({{"duck_lines", {number}}});
        instruction.setPCSections(
            code, llvm::MDNode::getDistinct(function.getContext(),
                                            {shared->getOperand(0), shared->getOperand(1)}));
      }
    }
    return true;
  }

private:
  /// LLVM knows a pass by the address of such a variable.
  static inline char identity = 0;
};

} // namespace

llvm::Pass *createLineTable() { return new LineTable; }

} // namespace duck::codegen
