#include "codegen/passes/ChangeReporter.h"

#include "codegen/passes/Instrumentation.h"
#include "codegen/passes/Registry.h"
#include "codegen/passes/UnifiedDiff.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/Module.h>

#include <map>

namespace duck::codegen {
namespace {

using Lines = std::vector<std::string>;

void nameValues(llvm::Function &function) {
  for (llvm::Argument &argument : function.args())
    if (!argument.hasName())
      argument.setName("argument");
  for (llvm::BasicBlock &block : function) {
    if (!block.hasName())
      block.setName("block");
    for (llvm::Instruction &instruction : block)
      if (!instruction.hasName() && !instruction.getType()->isVoidTy())
        instruction.setName("v");
  }
}

/// Metadata and groups of attributes are numbered across the module, and predecessors are listed in
/// no fixed order. Left in, they would show as changes that are none.
std::string withoutNoise(llvm::StringRef line) {
  line = line.take_front(std::min(line.find("  ; preds"), line.find(" !"))).rtrim(", {");
  auto [code, group] = line.rsplit(" #");
  return (llvm::all_of(group, llvm::isDigit) ? code : line).str();
}

Lines linesOf(llvm::Function &function) {
  nameValues(function);
  std::string text;
  llvm::raw_string_ostream(text) << function;
  Lines lines;
  for (llvm::StringRef line : llvm::split(text, '\n'))
    if (!line.empty() && !line.ltrim().starts_with("#dbg"))
      lines.push_back(withoutNoise(line) + (line.starts_with("define") ? " {" : ""));
  return lines;
}

} // namespace

void reportChanges(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks,
                   PassLog &log) {
  auto printed = std::make_shared<std::map<std::string, Lines>>();
  for (llvm::Function &function : module)
    if (!function.isDeclaration())
      (*printed)[function.getName().str()] = linesOf(function);

  auto after = [printed, &log](llvm::StringRef pass, llvm::ArrayRef<llvm::Function *> functions,
                               bool mayHaveChanged) {
    for (llvm::Function *function : functions) {
      if (!mayHaveChanged || log.isCutShort)
        return;
      std::string name = function->getName().str();
      Lines now = linesOf(*function);
      Lines &before = (*printed)[name];
      if (now != before)
        log.add({pass.str(), describePass(pass), name, unifiedDiff(before, now)});
      before = std::move(now);
    }
  };
  watchPasses(module, callbacks, [](auto...) {}, after);
}

} // namespace duck::codegen
