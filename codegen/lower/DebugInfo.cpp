#include "codegen/lower/DebugInfo.h"

#include "runtime/runtime.h"

#include <llvm/IR/Module.h>
#include <llvm/Support/FileSystem.h>

namespace duck::codegen {

using namespace llvm::dwarf;
using ir::Type;
using llvm::DINode;

DebugInfo::DebugInfo(llvm::Module &module, const ir::Program &program, const Options &options)
    : builder(module) {
  llvm::SmallString<128> folder;
  if (llvm::sys::fs::current_path(folder))
    folder = ".";
  file = builder.createFile(program.sourceName, folder);
  // A debugger then reads expressions as C, which is close enough to all of the languages.
  unit = builder.createCompileUnit(DW_LANG_C99, file, "duckc", options.level > 0, "", 0, "",
                                   options.debugging == Debugging::Places
                                       ? llvm::DICompileUnit::NoDebug
                                       : llvm::DICompileUnit::FullDebug);
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  module.addModuleFlag(llvm::Module::Warning, "Dwarf Version", 4);
}

void DebugInfo::beginFunction(const ir::Function &source, llvm::Function &target) {
  llvm::SmallVector<llvm::Metadata *> signature = {typeOf(source.result)};
  for (uint32_t local = 0; local < source.parameterCount; local++)
    signature.push_back(typeOf(source.locals[local]));
  function = builder.createFunction(
      file, source.name, "", file, source.position.line,
      builder.createSubroutineType(builder.getOrCreateTypeArray(signature)), source.position.line,
      DINode::FlagPrototyped, llvm::DISubprogram::SPFlagDefinition);
  target.setSubprogram(function);
}

llvm::DILocation *DebugInfo::location(ir::Position position) const {
  return llvm::DILocation::get(function->getContext(), position.line, position.column, function);
}

llvm::DIExpression *DebugInfo::pathTo(bool throughPointer) {
  return throughPointer ? builder.createExpression({DW_OP_deref}) : builder.createExpression();
}

void DebugInfo::describeLocal(const ir::Variable &variable, unsigned ordinal, llvm::Value *address,
                              llvm::IRBuilder<> &entry) {
  // The locals that the compiler adds have a dot in their names.
  if (variable.name.find('.') != std::string::npos)
    return;
  bool isElsewhere = !llvm::isa<llvm::AllocaInst>(address);
  if (isElsewhere) {
    llvm::Value *pointer =
        entry.CreateAlloca(entry.getPtrTy(), nullptr, variable.name + ".address");
    entry.CreateStore(address, pointer);
    address = pointer;
  }
  unsigned line = variable.position.line;
  llvm::DILocalVariable *described =
      ordinal == 0
          ? builder.createAutoVariable(function, variable.name, file, line, typeOf(variable))
          : builder.createParameterVariable(function, variable.name, ordinal, file, line,
                                            typeOf(variable));
  builder.insertDeclare(address, described, pathTo(isElsewhere), location(variable.position),
                        entry.GetInsertBlock());
}

void DebugInfo::describeGlobal(const ir::Variable &variable, llvm::GlobalVariable &global,
                               bool holdsAddress) {
  // A name that is local to this unit hides the C library's symbol of the same spelling.
  global.addDebugInfo(
      builder.createGlobalVariableExpression(unit, variable.name, "", file, variable.position.line,
                                             typeOf(variable), true, true, pathTo(holdsAddress)));
}

llvm::DIType *DebugInfo::typeOf(Type type) {
  switch (type) {
  case Type::Int: return builder.createBasicType("int", 64, DW_ATE_signed);
  case Type::Float: return builder.createBasicType("float", 64, DW_ATE_float);
  case Type::Char: return builder.createBasicType("char32_t", 32, DW_ATE_UTF);
  case Type::Bool: return builder.createBasicType("bool", 8, DW_ATE_boolean);
  case Type::String:
    return builder.createTypedef(
        builder.createPointerType(builder.createBasicType("char", 8, DW_ATE_signed_char), 64),
        "string", file, 0, unit);
  case Type::Mixed: return mixed ? mixed : mixed = mixedType();
  default: return nullptr;
  }
}

llvm::DIType *DebugInfo::typeOf(const ir::Variable &variable) {
  if (!variable.isArray())
    return typeOf(variable.type);
  llvm::DIType *element = variable.type == Type::Bool ? markedBoolType() : typeOf(variable.type);
  llvm::SmallVector<llvm::Metadata *> ranges;
  for (int64_t size : variable.dimensions)
    ranges.push_back(builder.getOrCreateSubrange(0, size));
  return builder.createArrayType(variable.length() * element->getSizeInBits(), 0, element,
                                 builder.getOrCreateArray(ranges));
}

llvm::DIType *DebugInfo::markedBoolType() {
  std::array<llvm::Metadata *, 3> marks = {builder.createEnumerator("unset", 0),
                                           builder.createEnumerator("false", DUCK_MARK_SET),
                                           builder.createEnumerator("true", DUCK_MARK_TRUE)};
  return builder.createEnumerationType(unit, "", file, 0, 8, 8, builder.getOrCreateArray(marks),
                                       nullptr);
}

// A mixed number is a struct with a variant part, of which a debugger shows only the member in use.
llvm::DIType *DebugInfo::mixedType() {
  constexpr uint64_t size = 3 * uint64_t{64};
  llvm::DICompositeType *type =
      builder.createStructType(unit, "mixed", file, 0, size, 64, DINode::FlagZero, nullptr, {});
  llvm::DIDerivedType *tag = builder.createMemberType(type, "isFloat", file, 0, 8, 8, 0,
                                                      DINode::FlagArtificial, typeOf(Type::Bool));
  auto member = [&](uint64_t offset, bool isFloat) -> llvm::Metadata * {
    return builder.createVariantMemberType(
        type, "value", file, 0, 64, 64, offset,
        llvm::ConstantInt::get(llvm::Type::getInt8Ty(type->getContext()), isFloat ? 1 : 0),
        DINode::FlagZero, typeOf(isFloat ? Type::Float : Type::Int));
  };
  llvm::DINodeArray members = builder.getOrCreateArray({member(64, false), member(128, true)});
  builder.replaceArrays(type, builder.getOrCreateArray({builder.createVariantPart(
                                  type, "", file, 0, size, 64, DINode::FlagZero, tag, members)}));
  return type;
}

} // namespace duck::codegen
