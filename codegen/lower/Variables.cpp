// This file makes the places of variables, and reads and writes the fields of a quadruple.
#include "codegen/lower/DebugInfo.h"
#include "codegen/lower/Function.h"
#include "ir/Assert.h"
#include "runtime/runtime.h"

namespace duck::codegen {

using ir::Operand;
using ir::Type;

void FunctionLowering::takeParameters() {
  llvm::Argument *argument = target->arg_begin();
  for (uint32_t local = 0; local < source.locals.size(); local++) {
    const ir::Variable &each = source.locals[local];
    Operand operand = {Operand::Kind::Local, local};
    bool isParameter = local < source.parameterCount;
    Components passed;
    for (size_t part = 0; isParameter && part < (each.type == Type::Mixed ? 3 : 1); part++) {
      argument->setName(each.name + ".argument");
      passed.push_back(argument++);
    }
    if (each.isArray()) {
      places[&each] = {createArray(operand, isParameter ? passed[0] : nullptr)};
    } else if (Place place = placeOf(operand); isParameter) {
      store(each.type, passed, place.address);
      if (place.isSet)
        builder.CreateStore(builder.getTrue(), place.isSet);
    }
    if (shared.describesVariables())
      shared.debug->describeLocal(each, isParameter ? local + 1 : 0, places[&each].address,
                                  builder);
  }
  if (argument != target->arg_end())
    argument->setName("callBudget");
  budget = argument != target->arg_end() ? static_cast<llvm::Value *>(argument)
                                         : builder.getInt64(DUCK_CALL_BUDGET);
}

// `run` asks for every place once in the entry block, so that all of them are made there.
Place FunctionLowering::placeOf(Operand operand) {
  const ir::Variable *key = &variable(operand);
  if (!places.contains(key))
    places[key] = createPlace(operand);
  return places[key];
}

Place FunctionLowering::createPlace(Operand operand) {
  const ir::Variable &each = variable(operand);
  if (each.isArray())
    return {createArray(operand, nullptr)};
  if (plan.homeOf(each) == Home::Static)
    return shared.staticPlace(each, nullptr);
  Place place = {builder.CreateAlloca(shared.typeOf(each.type), nullptr, each.name)};
  // The optimiser would turn a variable that was never stored into `undef` (passes/Invariants.h).
  if (shared.options.level > 0)
    builder.CreateStore(llvm::Constant::getNullValue(shared.typeOf(each.type)), place.address);
  if (plan.tracksUnset(each)) {
    place.isSet = builder.CreateAlloca(builder.getInt1Ty(), nullptr, each.name + ".isSet");
    builder.CreateStore(builder.getFalse(), place.isSet);
  }
  return place;
}

Components FunctionLowering::load(Type type, llvm::Value *address, const llvm::Twine &name) {
  llvm::Type *whole = shared.typeOf(type);
  if (type != Type::Mixed)
    return {builder.CreateLoad(whole, address, name)};
  Components value;
  for (unsigned part : {IsFloat, Whole, Real})
    value.push_back(builder.CreateLoad(whole->getStructElementType(part),
                                       builder.CreateStructGEP(whole, address, part), name));
  return value;
}

void FunctionLowering::store(Type type, const Components &value, llvm::Value *address) {
  for (unsigned part = 0; part < value.size(); part++)
    builder.CreateStore(value[part], type == Type::Mixed ? builder.CreateStructGEP(
                                                               shared.typeOf(type), address, part)
                                                         : address);
}

Components FunctionLowering::read(size_t index) {
  Operand operand = field(index);
  Type type = typeOf(operand);
  if (operand.isTemporary()) {
    const Components &value = temporaries[operand.index];
    DUCK_ASSERT(!value.empty());
    if (value.size() == 1)
      checkRange(index, value[0]);
    return value;
  }
  if (operand.isConstant() && type == Type::String)
    return {shared.string(operand)};
  if (operand.isConstant()) {
    const ir::Constant &constant = program.constant(operand);
    return {type == Type::Float ? llvm::ConstantFP::get(builder.getDoubleTy(), constant.asFloat())
                                : llvm::ConstantInt::get(shared.typeOf(type), constant.bits)};
  }
  if (auto purpose =
          needs(CheckKind::Unset, facts.mayBeUnset(number, index), variable(operand).name))
    failIf(*purpose, builder.CreateNot(loadIsSet(index)), "duck_fail_unset",
           {shared.text(variable(operand).name)});
  // A variable that can only hold one value here needs no load.
  ir::Interval range = facts.range(number, index);
  if (type == Type::Int && range.isSingle() && !shared.options.debug.checksFacts)
    return {builder.getInt64(range.low)};
  Components value = stored(index);
  checkRange(index, value[0]);
  return value;
}

void FunctionLowering::write(const Components &value) {
  Operand operand = quad().result;
  if (operand.isTemporary()) {
    temporaries[operand.index] = value;
    llvm::Value *named = quad().opcode == ir::Opcode::Verify ? value.front() : value.back();
    if (llvm::isa<llvm::Instruction>(named))
      named->setName("t" + llvm::Twine(operand.index));
    return;
  }
  Place place = placeOf(operand);
  store(typeOf(operand), value, place.address);
  if (place.isSet)
    builder.CreateStore(builder.getTrue(), place.isSet);
}

llvm::Value *FunctionLowering::loadIsSet(size_t index) {
  Operand operand = field(index);
  DUCK_ASSERT(plan.tracksUnset(variable(operand)));
  if (operand.isTemporary())
    return builder.CreateIsNotNull(loadElement(operand, !plan.flipsSigns(variable(operand))));
  return builder.CreateLoad(builder.getInt1Ty(), placeOf(operand).isSet);
}

llvm::Value *FunctionLowering::isSet(size_t index) {
  if (facts.mayBeUnset(number, index))
    return loadIsSet(index);
  if (shared.options.debug.checksFacts)
    failIf(Purpose::SelfCheck, builder.CreateNot(loadIsSet(index)), "duck_fail_unset");
  return builder.getTrue();
}

Components FunctionLowering::stored(size_t index) {
  Operand operand = field(index);
  if (operand.isTemporary())
    return {elementValue(operand)};
  return load(typeOf(operand), placeOf(operand).address, variable(operand).name + ".value");
}

void FunctionLowering::copyVariable() {
  llvm::Value *hasValue = isSet(0);
  Place place = placeOf(quad().result);
  store(typeOf(quad().result), stored(0), place.address);
  if (place.isSet)
    builder.CreateStore(hasValue, place.isSet);
}

} // namespace duck::codegen
