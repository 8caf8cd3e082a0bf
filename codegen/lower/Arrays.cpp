// This file lowers arrays, which are laid out as runtime/core/array.h describes. An address is the
// offset of an element, followed by its indexes.
#include "codegen/lower/Function.h"

#include "runtime/runtime.h"

namespace duck::codegen {

using ir::Operand;
using ir::Type;

llvm::Value *FunctionLowering::createArray(Operand operand, llvm::Value *argument) {
  const ir::Variable &array = variable(operand);
  const ir::Function *owner = operand.isGlobal() ? nullptr : &source;
  llvm::Value *bytes = builder.getInt64(plan.bytes(array));
  llvm::Value *start = nullptr;
  Home home = plan.homeOf(array);
  switch (home) {
  case Home::Borrowed:
    promise::ofBorrowedArray(*llvm::cast<llvm::Argument>(argument));
    promise::ofArraySize(*argument, plan.bytes(array));
    return argument;
  case Home::Static: start = shared.staticPlace(array, owner).address; break;
  case Home::Mapped:
    start = builder.CreateLoad(builder.getPtrTy(), shared.staticPlace(array, owner).address,
                               array.name);
    break;
  case Home::Heap:
    heapArrays.push_back(&array);
    start = callRuntime("duck_allocate", {builder.getInt64(array.position.site()), bytes},
                        builder.getPtrTy(), promise::RuntimeRole::Allocates);
    break;
  case Home::Stack:
    start = builder.CreateAlloca(shared.storageType(array), nullptr, array.name);
    llvm::cast<llvm::AllocaInst>(start)->setAlignment(llvm::Align(16));
    if (shared.options.level > 0 && !argument)
      promise::ofFreshArray(builder, start);
    break;
  }
  promise::ofArraySize(*start, plan.bytes(array));

  bool startsZeroed = home == Home::Heap || !owner || program.isMain(source);
  if (argument)
    promise::copyOfArray(builder, start, argument, plan.bytes(array), plan.tracksUnset(array));
  else if (!startsZeroed && plan.tracksUnset(array))
    clear(start, plan.unsetLayout(array).cells, plan.bytes(array));
  return start;
}

// Passes tell this from an ordinary store by its being volatile or a call (passes/Invariants.h).
void FunctionLowering::clear(llvm::Value *array, int64_t begin, int64_t end) {
  // Above this many bytes, the runtime may give whole pages back to the system instead.
  constexpr int64_t clearedInline = 1 << 16;
  llvm::Value *from =
      promise::addressWithin(builder, builder.getInt8Ty(), array, builder.getInt64(begin));
  // musl's memset takes as long to start as this many bytes take to store one vector at a time.
  constexpr int64_t clearedByStores = 1024;
  if (end - begin <= clearedByStores)
    builder.CreateMemSetInline(from, llvm::Align(1), builder.getInt8(0),
                               builder.getInt64(end - begin), /*IsVolatile=*/true);
  else if (end - begin <= clearedInline)
    builder.CreateMemSet(from, builder.getInt8(0), end - begin, llvm::Align(1),
                         /*isVolatile=*/true);
  else
    callRuntime("duck_clear", {from, builder.getInt64(end - begin)}, nullptr,
                promise::RuntimeRole::WritesArguments);
}

void FunctionLowering::releaseArrays() {
  for (const ir::Variable *array : heapArrays)
    callRuntime("duck_release", {places[array].address, builder.getInt64(plan.bytes(*array))},
                nullptr, promise::RuntimeRole::WritesArguments);
}

Components FunctionLowering::verify() {
  Operand base = quad().left;
  const ir::Variable &array = variable(base);
  size_t dimension = base.isTemporary() ? source.temporaries[base.index].indexes : 0;
  llvm::Value *size = builder.getInt64(array.dimensions[dimension]);
  llvm::Value *index = readOne(1);
  // Read without its sign, a negative index is a very large one.
  if (auto purpose =
          needs(CheckKind::Index,
                !ir::Interval{0, array.dimensions[dimension] - 1}.contains(facts.range(number, 1)),
                array.name))
    failIf(*purpose, builder.CreateICmpUGE(index, size), "duck_fail_index",
           {shared.shape(array), builder.getInt64(dimension), index});
  if (dimension == 0)
    return {index, index};
  Components address = read(0);
  address[0] = promise::offsetInRow(builder, address[0], size, index);
  address.push_back(index);
  return address;
}

llvm::Value *FunctionLowering::elementAddress(Operand address, bool ofMark) {
  const ir::Variable &array = variable(address);
  llvm::Value *start = placeOf(address).address;
  if (ofMark)
    start = promise::addressWithin(builder, builder.getInt8Ty(), start,
                                   builder.getInt64(plan.valueBytes(array)));
  return promise::addressWithin(builder, ofMark ? builder.getInt8Ty() : shared.elementType(array),
                                start, temporaries[address.index][0],
                                array.name + (ofMark ? ".mark" : ".element"));
}

llvm::Value *FunctionLowering::loadElement(Operand address, bool ofMark) {
  const ir::Variable &array = variable(address);
  llvm::LoadInst *load = builder.CreateLoad(
      ofMark ? builder.getInt8Ty() : shared.elementType(array), elementAddress(address, ofMark));
  promise::ofLayout(*load, shared.layoutName(array, ofMark));
  return load;
}

llvm::Value *FunctionLowering::flipped(const ir::Variable &array, llvm::Value *element) {
  if (!plan.flipsSigns(array))
    return element;
  return builder.CreateXor(element,
                           llvm::APInt::getSignMask(element->getType()->getIntegerBitWidth()));
}

llvm::Value *FunctionLowering::elementValue(Operand address) {
  if (Type type = variable(address).type; type != Type::Bool)
    return builder.CreateSExtOrBitCast(flipped(variable(address), loadElement(address, false)),
                                       shared.typeOf(type));
  return builder.CreateICmpEQ(loadElement(address, true), builder.getInt8(DUCK_MARK_TRUE));
}

llvm::Value *FunctionLowering::readElement() {
  Operand address = quad().left;
  if (auto purpose = needs(CheckKind::Unset, facts.mayBeUnset(number, 0), variable(address).name)) {
    Components parts = read(0);
    parts.resize(1 + DUCK_MAX_RANK, builder.getInt64(0));
    failIf(
        *purpose, builder.CreateNot(loadIsSet(0)), "duck_fail_unset_at",
        {shared.shape(variable(address)), placeOf(address).address, parts[1], parts[2], parts[3]});
  }
  llvm::Value *value = elementValue(address);
  describeRange(value);
  checkRange(0, value);
  return value;
}

// Knowing how small the elements of a narrow array are, LLVM can fit more of them in a vector.
void FunctionLowering::describeRange(llvm::Value *value) {
  auto *widened = llvm::dyn_cast<llvm::SExtInst>(value);
  auto *load = widened ? llvm::dyn_cast<llvm::LoadInst>(widened->getOperand(0)) : nullptr;
  if (load)
    promise::ofElementRange(*load, facts.range(number, 0));
}

void FunctionLowering::storeElement() {
  Operand address = quad().result;
  const ir::Variable &array = variable(address);
  auto put = [&](llvm::Value *value, bool isMark) {
    promise::ofLayout(*builder.CreateStore(value, elementAddress(address, isMark)),
                      shared.layoutName(array, isMark));
  };
  llvm::Value *value = readOne(0);
  llvm::Value *mark = builder.getInt8(DUCK_MARK_SET);
  if (array.type == Type::Bool) {
    put(builder.CreateSelect(value, builder.getInt8(DUCK_MARK_TRUE), mark), true);
    return;
  }
  put(flipped(array, builder.CreateTruncOrBitCast(value, shared.elementType(array))), false);
  if (plan.hasMarks(array) && !facts.storesToSetElement(number))
    put(mark, true);
  else if (plan.hasMarks(array) && shared.options.debug.checksFacts)
    failIf(Purpose::SelfCheck, builder.CreateNot(loadIsSet(2)), "duck_fail_unset_at");
}

void FunctionLowering::copyArray() {
  callRuntime("duck_convert_array",
              {site(), shared.shape(variable(quad().left)), placeOf(quad().left).address,
               shared.shape(variable(quad().result)), placeOf(quad().result).address},
              nullptr, promise::RuntimeRole::WritesArguments);
  // The copy may have taken values away, so the runs no longer hold.
  if (const ir::Variable &copy = variable(quad().result); plan.tracksUnset(copy)) {
    UnsetLayout layout = plan.unsetLayout(copy);
    clear(placeOf(quad().result).address, layout.runsBegin, layout.end);
  }
}

} // namespace duck::codegen
