#include "codegen/UnsetLayout.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/GlobalVariable.h>
#include <llvm/IR/Metadata.h>

#include <bit>

namespace duck::codegen {
namespace {

constexpr const char *noteName = "duck.unset";
using Fields = std::array<uint64_t, sizeof(UnsetLayout) / sizeof(uint64_t)>;

} // namespace

void UnsetLayout::noteOn(llvm::GlobalVariable &shape) const {
  const auto fields = std::bit_cast<Fields>(*this);
  llvm::Constant *list = llvm::ConstantDataArray::get(shape.getContext(), fields);
  shape.setMetadata(noteName,
                    llvm::MDNode::get(shape.getContext(), llvm::ConstantAsMetadata::get(list)));
}

std::optional<UnsetLayout> UnsetLayout::notedOn(const llvm::Value &shape) {
  const auto *global = llvm::dyn_cast<llvm::GlobalVariable>(&shape);
  const llvm::MDNode *note = global ? global->getMetadata(noteName) : nullptr;
  if (!note)
    return std::nullopt;
  const auto *list = llvm::mdconst::extract<llvm::ConstantDataArray>(note->getOperand(0));
  Fields fields;
  for (size_t index = 0; index < fields.size(); index++)
    fields[index] = list->getElementAsInteger(index);
  return std::bit_cast<UnsetLayout>(fields);
}

} // namespace duck::codegen
