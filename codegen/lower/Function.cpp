#include "codegen/lower/Function.h"

#include "codegen/lower/DebugInfo.h"
#include "runtime/runtime.h"

#include <llvm/IR/InstIterator.h>

namespace duck::codegen {

using ir::Opcode;
using ir::Operand;
using ir::Type;

namespace {

/// LLVM's quick register allocator takes quadratic time over one block.
constexpr uint32_t maxQuadsInBlock = 500;

/// Names a block for its part in a statement and for its line: `loop.7`, `then.8`.
std::string nameBlock(const ir::Program &program, const ir::ControlFlow &flow, uint32_t index) {
  auto isLoopHeader = [&](uint32_t block) {
    return llvm::any_of(flow.blocks[block].predecessors,
                        [&](uint32_t from) { return from >= block; });
  };
  const ir::Block &block = flow.blocks[index];
  const char *role = isLoopHeader(index) ? "loop" : index == 0 ? "start" : "after";
  if (index > 0 && block.predecessors.size() == 1 && !isLoopHeader(index)) {
    const ir::Quad &previous = program.quads[block.begin - 1];
    if (previous.opcode == Opcode::GotoIfFalse)
      role = isLoopHeader(index - 1) ? "body" : "then";
    else if (previous.opcode == Opcode::Goto && previous.result.index > block.begin)
      role = "else";
  }
  return role + ("." + std::to_string(program.quads[block.begin].position.line));
}

/// LLVM searches all of a function's float constants for each new one, but keeps no list of ints.
void spellFloatsAsBits(llvm::Function &function) {
  for (llvm::Instruction &instruction : llvm::instructions(function)) {
    for (llvm::Use &use : instruction.operands()) {
      auto *real = llvm::dyn_cast<llvm::ConstantFP>(use.get());
      if (!real)
        continue;
      auto *phi = llvm::dyn_cast<llvm::PHINode>(&instruction);
      llvm::Instruction *place = phi ? phi->getIncomingBlock(use)->getTerminator() : &instruction;
      auto *bits = llvm::ConstantInt::get(real->getContext(), real->getValue().bitcastToAPInt());
      use.set(llvm::CastInst::Create(llvm::Instruction::BitCast, bits, real->getType(), "",
                                     place->getIterator()));
    }
  }
}

} // namespace

FunctionLowering::FunctionLowering(ModuleLowering &shared, uint32_t index)
    : shared(shared), plan(shared.plan), facts(shared.facts), program(shared.program),
      functionIndex(index), source(program.functions[index]), flow(facts.flows[index]),
      target(shared.function(index)), builder(shared.context), number(source.begin),
      temporaries(source.temporaries.size()) {}

void FunctionLowering::run() {
  if (shared.debug)
    shared.debug->beginFunction(source, *target);
  builder.SetInsertPoint(llvm::BasicBlock::Create(shared.context, "entry", target));
  takeParameters();
  for (number = source.begin; number < source.end; number++)
    for (Operand operand : quad().fields())
      if (operand.isGlobal())
        placeOf(operand);
  createBlocks();
  builder.CreateBr(blocks[0]);

  for (size_t index = 0; index < blocks.size(); index++) {
    if (!blocks[index])
      continue;
    builder.SetInsertPoint(blocks[index]);
    for (number = flow.blocks[index].begin; number < flow.blocks[index].end; number++) {
      if ((number + 1 - flow.blocks[index].begin) % maxQuadsInBlock == 0) {
        llvm::BasicBlock *more = newBlock("more");
        builder.CreateBr(more);
        builder.SetInsertPoint(more);
      }
      if (!hoisted.contains(number))
        lowerQuad();
    }
    if (!builder.GetInsertBlock()->getTerminator())
      builder.CreateBr(blocks[index + 1]);
    lastPieces[index] = builder.GetInsertBlock();
  }
  for (uint32_t index : flow.order)
    sinkStores(index);
  if (isTooLargeToOptimise(source))
    spellFloatsAsBits(*target);
}

void FunctionLowering::createBlocks() {
  blocks.resize(flow.blocks.size());
  lastPieces.resize(flow.blocks.size());
  std::vector<uint32_t> reachable = flow.order;
  llvm::sort(reachable);
  bool hasNames = !shared.context.shouldDiscardValueNames();
  for (uint32_t index : reachable)
    blocks[index] = llvm::BasicBlock::Create(
        shared.context, hasNames ? nameBlock(program, flow, index) : "", target);
}

void FunctionLowering::lowerQuad() {
  using enum Opcode;
  auto blockAt = [&](uint32_t quad) { return blocks[flow.blockOf(quad)]; };
  if (shared.debug)
    builder.SetCurrentDebugLocation(shared.debug->location(quad().position));
  Opcode opcode = quad().opcode;
  if (ir::isArithmetic(opcode) || ir::isComparison(opcode) || ir::isLogic(opcode)) {
    Parts left = read(0);
    Parts right = read(1);
    write(ir::isArithmetic(opcode) ? calculate(left, right)
          : ir::isLogic(opcode)    ? choose(left, right)
                                   : Parts{compare(left, right)});
    return;
  }
  switch (opcode) {
  case Assign: write(read(0)); break;
  case Copy: variable(quad().result).isArray() ? copyArray() : copyVariable(); break;
  case Verify: write({verify()}); break;
  case Load: write({readElement()}); break;
  case Store: storeElement(); break;
  case Goto: builder.CreateBr(blockAt(quad().result.index)); break;
  case GotoIfFalse: {
    llvm::Value *condition = readOne(0);
    hoistChecks(flow.blockOf(number), condition);
    builder.CreateCondBr(condition, blockAt(number + 1), blockAt(quad().result.index));
    break;
  }
  case GotoIfTrue:
    builder.CreateCondBr(readOne(0), blockAt(quad().result.index), blockAt(number + 1));
    break;
  case Era: calls.emplace_back(); break;
  case Param: passArgument(); break;
  case Gosub: finishCall(); break;
  case Return: leave(quad().left.isNone() ? Parts() : read(0)); break;
  case EndFunction:
  case End:
    if (source.result == Type::Void) {
      leave({});
    } else {
      callRuntime("duck_fail_missing_return", {site(), shared.text(source.name)});
      promise::afterFailure(builder);
    }
    break;
  case Print:
    if (typeOf(quad().result) == Type::String)
      printText(program.constant(quad().result).text);
    else
      print(typeOf(quad().result), read(2));
    break;
  case Show: show(); break;
  case EndLine: callRuntime("duck_end_line", {}); break;
  case Read: write(readInput()); break;
  default: write(convert(read(0))); break;
  }
}

void FunctionLowering::takeParameters() {
  llvm::Argument *argument = target->arg_begin();
  for (uint32_t local = 0; local < source.locals.size(); local++) {
    const ir::Variable &each = source.locals[local];
    Operand operand = {Operand::Kind::Local, local};
    bool isParameter = local < source.parameterCount;
    Parts passed;
    for (size_t part = 0; isParameter && part < (each.type == Type::Mixed ? 3 : 1); part++) {
      argument->setName(each.name + ".argument");
      passed.push_back(argument++);
    }
    if (each.isArray())
      places[&each] = {createArray(operand, isParameter ? passed[0] : nullptr)};
    else if (llvm::Value *address = placeOf(operand).address; isParameter)
      store(each.type, passed, address);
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
  if (plan.tracksUnset(each)) {
    place.isSet = builder.CreateAlloca(builder.getInt1Ty(), nullptr, each.name + ".isSet");
    builder.CreateStore(builder.getFalse(), place.isSet);
  }
  return place;
}

Parts FunctionLowering::load(Type type, llvm::Value *address, const llvm::Twine &name) {
  llvm::Type *whole = shared.typeOf(type);
  if (type != Type::Mixed)
    return {builder.CreateLoad(whole, address, name)};
  Parts value;
  for (unsigned part : {IsFloat, Whole, Real})
    value.push_back(builder.CreateLoad(whole->getStructElementType(part),
                                       builder.CreateStructGEP(whole, address, part), name));
  return value;
}

void FunctionLowering::store(Type type, const Parts &value, llvm::Value *address) {
  for (unsigned part = 0; part < value.size(); part++)
    builder.CreateStore(value[part], type == Type::Mixed ? builder.CreateStructGEP(
                                                               shared.typeOf(type), address, part)
                                                         : address);
}

Parts FunctionLowering::read(size_t index) {
  Operand operand = field(index);
  Type type = typeOf(operand);
  if (operand.isTemporary())
    return temporaries[operand.index];
  if (operand.isConstant()) {
    const ir::Constant &constant = program.constant(operand);
    if (type != Type::Float)
      return {llvm::ConstantInt::get(shared.typeOf(type), constant.bits)};
    llvm::Value *real = llvm::ConstantFP::get(builder.getDoubleTy(), constant.asFloat());
    if (ir::Interval whole = ir::Interval::of(constant); whole.isSingle())
      exactInts[real] = builder.getInt64(whole.low);
    return {real};
  }
  if (shared.options.isChecked && facts.mayBeUnset(number, index))
    failIf(builder.CreateNot(isSet(index)), "duck_fail_unset",
           {shared.text(variable(operand).name)});
  if (ir::Interval range = facts.range(number, index); type == Type::Int && range.isSingle())
    return {builder.getInt64(range.low)};
  return stored(index);
}

void FunctionLowering::write(const Parts &value) {
  Operand operand = quad().result;
  if (operand.isTemporary()) {
    temporaries[operand.index] = value;
    if (llvm::isa<llvm::Instruction>(value.back()))
      value.back()->setName("t" + llvm::Twine(operand.index));
    return;
  }
  Place place = placeOf(operand);
  store(typeOf(operand), value, place.address);
  if (place.isSet)
    builder.CreateStore(builder.getTrue(), place.isSet);
}

llvm::Value *FunctionLowering::isSet(size_t index) {
  Operand operand = field(index);
  if (!facts.mayBeUnset(number, index))
    return builder.getTrue();
  if (operand.isTemporary())
    return builder.CreateIsNotNull(loadElement(operand, !plan.flipsSigns(variable(operand))));
  return builder.CreateLoad(builder.getInt1Ty(), placeOf(operand).isSet);
}

Parts FunctionLowering::stored(size_t index) {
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

llvm::BasicBlock *FunctionLowering::newBlock(const llvm::Twine &name) {
  return llvm::BasicBlock::Create(shared.context, name, target,
                                  builder.GetInsertBlock()->getNextNode());
}

void FunctionLowering::failIf(llvm::Value *condition, llvm::StringRef failure, Report report) {
  if (condition == builder.getFalse())
    return;
  auto *failed = llvm::BasicBlock::Create(shared.context, failure.substr(strlen("duck_")), target);
  llvm::BasicBlock *passed = newBlock("checked");
  builder.CreateCondBr(condition, failed, passed);

  builder.SetInsertPoint(failed);
  llvm::SmallVector<llvm::Value *> arguments = {site()};
  arguments.append(report);
  callRuntime(failure, arguments);
  promise::afterFailure(builder);
  builder.SetInsertPoint(passed);
}

std::pair<llvm::BasicBlock *, llvm::BasicBlock *>
FunctionLowering::branch(llvm::Value *condition, const llvm::Twine &name,
                         llvm::function_ref<void()> ifTrue, llvm::function_ref<void()> ifFalse) {
  llvm::BasicBlock *join = newBlock(name + ".done");
  llvm::BasicBlock *no = newBlock(name + ".no");
  llvm::BasicBlock *yes = newBlock(name + ".yes");
  builder.CreateCondBr(condition, yes, no);
  auto lowerArm = [&](llvm::BasicBlock *start, llvm::function_ref<void()> body) {
    builder.SetInsertPoint(start);
    body();
    return builder.CreateBr(join)->getParent();
  };
  std::pair ends = {lowerArm(yes, ifTrue), lowerArm(no, ifFalse)};
  builder.SetInsertPoint(join);
  return ends;
}

} // namespace duck::codegen
