#include "codegen/Listing.h"

#include "codegen/passes/Invariants.h"
#include "ir/text/Spelling.h"

#include <llvm/IR/AssemblyAnnotationWriter.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/FormattedStream.h>

namespace duck::codegen {
namespace {

class QuadrupleComments : public llvm::AssemblyAnnotationWriter {
public:
  QuadrupleComments(const ir::Program &program, std::span<const Lowered> functions) {
    for (const Lowered &function : functions) {
      ir::OperandNames names(program, function.source);
      // ERA has no code of its own, and stands above that of the next quadruple.
      std::string waiting;
      for (uint32_t number : function.source.quadNumbers()) {
        waiting +=
            "  ; " + std::to_string(number) + ": " + names.spell(program.quads[number]) + "\n";
        if (const llvm::Instruction *first = function.beginnings[number - function.source.begin])
          comments[first] = std::exchange(waiting, "");
      }
    }
  }

  void emitBasicBlockStartAnnot(const llvm::BasicBlock *block,
                                llvm::formatted_raw_ostream &out) override {
    if (const llvm::CallInst *failure = failureEnding(*block)) {
      DuckSite site = llvm::cast<llvm::ConstantInt>(failure->getArgOperand(0))->getZExtValue();
      out << "  ; A runtime error. The first argument packs its place, " << duck_site_line(site)
          << ":" << duck_site_column(site) << ".\n";
    }
  }

  void emitInstructionAnnot(const llvm::Instruction *instruction,
                            llvm::formatted_raw_ostream &out) override {
    out << comments.lookup(instruction);
  }

private:
  llvm::DenseMap<const llvm::Instruction *, std::string> comments;
};

std::string printed(const llvm::Module &module, llvm::AssemblyAnnotationWriter *comments) {
  std::string text;
  llvm::raw_string_ostream out(text);
  module.print(out, comments);
  return text;
}

} // namespace

std::string printModule(const llvm::Module &module) { return printed(module, nullptr); }

std::string printBesideQuadruples(const llvm::Module &module, const ir::Program &program,
                                  std::span<const Lowered> functions) {
  QuadrupleComments comments(program, functions);
  return printed(module, &comments);
}

} // namespace duck::codegen
