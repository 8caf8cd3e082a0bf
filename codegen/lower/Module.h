// ModuleLowering lowers one partition to an LLVM module, and holds what its functions share:
// declarations, globals and constant data.
#pragma once

#include "codegen/CheckList.h"
#include "codegen/Partitions.h"
#include "codegen/Plan.h"
#include "codegen/Promises.h"
#include "codegen/lower/Lowered.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

namespace duck::codegen {

class DebugInfo;

/// A value of the quadruples is usually one LLVM value, but a mixed number is three (MixedPart),
/// and the address of an element has its indexes too (Arrays.cpp).
using Components = llvm::SmallVector<llvm::Value *, 3>;

/// The float part of a mixed number is always valid, so using one as a float costs nothing.
enum MixedPart : uint8_t { IsFloat, Whole, Real };

/// A place holds the addresses at which a variable lives.
struct Place {
  llvm::Value *address = nullptr;
  /// This points to the flag that says whether the variable is set. It is null for an array, and
  /// for a variable that is never read unset.
  llvm::Value *isSet = nullptr;
};

class ModuleLowering {
public:
  ModuleLowering(const Plan &plan, const Options &options, const Partition &partition,
                 llvm::Module &module);
  ~ModuleLowering();

  std::vector<Lowered> run();

  bool describesVariables() const { return options.debugging == Debugging::Full; }

  /// Returns LLVM's type for a value, which for a mixed number is a struct.
  llvm::Type *typeOf(ir::Type type) const;
  llvm::Function *function(uint32_t index);
  /// Returns a function of the runtime, which is declared with the types of its first use.
  llvm::Function *runtimeFunction(llvm::StringRef name, llvm::Type *result,
                                  llvm::ArrayRef<llvm::Value *> arguments,
                                  promise::RuntimeRole role);

  llvm::Constant *text(llvm::StringRef bytes);
  /// A string value points to its constant's bytes, which follow their count. Each is in the
  /// executable once, so equal texts are equal pointers.
  llvm::Constant *string(ir::Operand constant);
  /// Returns the array's DuckShape.
  llvm::Constant *shape(const ir::Variable &array);
  /// Names the layout of the array's values, or of its marks, for promise::ofLayout.
  std::string layoutName(const ir::Variable &array, bool isMark) const;

  /// Returns the place of a variable whose home is Static or Mapped. `owner` is null for a global.
  Place staticPlace(const ir::Variable &variable, const ir::Function *owner);
  /// Returns the type of an element as the array's memory holds it.
  llvm::Type *elementType(const ir::Variable &array) const;
  /// Returns the type of what a variable's place holds, which for an array is its bytes.
  llvm::Type *storageType(const ir::Variable &variable) const;

  const Plan &plan;
  const ir::Facts &facts;
  const ir::Program &program;
  const Options &options;
  llvm::Module &module;
  llvm::LLVMContext &context;
  /// This is null with Debugging::None.
  std::unique_ptr<DebugInfo> debug;
  /// If not null, every check is noted here, whether it is written or left out.
  std::vector<CheckNote> *checks = nullptr;

private:
  bool isWholeProgram() const {
    return partition.end - partition.begin == program.functions.size();
  }
  llvm::GlobalVariable *defineZeroed(llvm::Type *type, const llvm::Twine &name);
  llvm::GlobalVariable *defineConstant(llvm::Constant *value, const llvm::Twine &name);
  void defineEntry();
  void defineDescription();

  Partition partition;
  llvm::DenseMap<uint32_t, llvm::Function *> functions;
  llvm::DenseMap<const ir::Variable *, Place> places;
  llvm::DenseMap<const ir::Variable *, llvm::Constant *> shapes;
  llvm::StringMap<llvm::Constant *> texts;
};

} // namespace duck::codegen
