// DebugInfo describes the program in DWARF, so that a debugger shows the program's own lines,
// functions and variables.
#pragma once

#include "codegen/Codegen.h"

#include <llvm/IR/DIBuilder.h>
#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {

class DebugInfo {
public:
  DebugInfo(llvm::Module &module, const ir::Program &program, const Options &options);

  void beginFunction(const ir::Function &source, llvm::Function &target);
  /// Returns a location in the function that was begun last.
  llvm::DILocation *location(ir::Position position) const;

  /// `ordinal` counts parameters from 1, and is 0 for any other local.
  void describeLocal(const ir::Variable &variable, unsigned ordinal, llvm::Value *address,
                     llvm::IRBuilder<> &entry);
  void describeGlobal(const ir::Variable &variable, llvm::GlobalVariable &global,
                      bool holdsAddress);

  void finish() { builder.finalize(); }

private:
  llvm::DIType *typeOf(ir::Type type);
  llvm::DIType *typeOf(const ir::Variable &variable);
  llvm::DIType *mixedType();
  llvm::DIType *markedBoolType();
  llvm::DIExpression *pathTo(bool throughPointer);

  llvm::DIBuilder builder;
  llvm::DIFile *file;
  llvm::DICompileUnit *unit;
  llvm::DISubprogram *function = nullptr;
  llvm::DIType *mixed = nullptr;
};

} // namespace duck::codegen
