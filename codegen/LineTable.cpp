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
    llvm::SmallVector<llvm::MachineInstr *> starts;
    llvm::SmallVector<uint32_t> lines;
    for (llvm::MachineBasicBlock &block : code) {
      uint64_t line = ownLine != 0 ? ownLine : firstLineOf(block);
      for (llvm::MachineInstr &instruction : block) {
        line = lineOf(instruction.getDebugLoc()) != 0 ? lineOf(instruction.getDebugLoc()) : line;
        if (line == (lines.empty() ? 0 : lines.back()) || instruction.isMetaInstruction())
          continue;
        starts.push_back(&instruction);
        lines.push_back(line);
      }
    }
    if (starts.empty())
      return false;

    // LLVM writes the places that have a note, and then the note's constants. It takes different
    // notes in the order of their addresses in memory, so all the instructions share one.
    llvm::LLVMContext &context = function.getContext();
    auto note = [&](llvm::Constant *constants) {
      return llvm::MDBuilder(context).createPCSections({{"duck_lines", {constants}}});
    };
    function.setMetadata(
        llvm::LLVMContext::MD_pcsections,
        note(llvm::ConstantInt::get(llvm::Type::getInt32Ty(context), lines.size())));
    llvm::MDNode *ofLines = note(llvm::ConstantDataArray::get(context, lines));
    for (llvm::MachineInstr *instruction : starts)
      instruction->setPCSections(code, ofLines);
    return true;
  }

private:
  /// LLVM knows a pass by the address of such a variable.
  static inline char identity = 0;
};

} // namespace

llvm::Pass *createLineTable() { return new LineTable; }

} // namespace duck::codegen
