#include "codegen/lower/Function.h"

#include "codegen/lower/DebugInfo.h"

namespace duck::codegen {

using ir::Opcode;
using ir::Operand;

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

} // namespace

FunctionLowering::FunctionLowering(ModuleLowering &shared, uint32_t index)
    : shared(shared), plan(shared.plan), facts(shared.facts), program(shared.program),
      source(program.functions[index]), flow(facts.flows[index]), target(shared.function(index)),
      builder(shared.context), number(source.begin), temporaries(source.temporaries.size()),
      lowered{source} {
  lowered.beginnings.resize(source.end - source.begin);
}

Lowered FunctionLowering::run() {
  if (shared.debug)
    shared.debug->beginFunction(source, *target);
  builder.SetInsertPoint(llvm::BasicBlock::Create(shared.context, "entry", target));
  takeParameters();
  for (number = source.begin; number < source.end; number++)
    for (Operand operand : quad().fields())
      if (operand.isGlobal())
        placeOf(operand);
  // All blocks exist before any is filled, so a jump forward needs no backpatching here.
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
      llvm::BasicBlock *block = builder.GetInsertBlock();
      llvm::Instruction *before = block->empty() ? nullptr : &block->back();
      lowerQuad();
      if (!block->empty())
        lowered.beginnings[number - source.begin] =
            before ? before->getNextNode() : &block->front();
    }
    // Quadruples fall through to the next block. In LLVM, every block ends in a jump.
    if (!builder.GetInsertBlock()->getTerminator())
      builder.CreateBr(blocks[index + 1]);
  }
  return std::move(lowered);
}

// A block that nothing leads to stays null.
void FunctionLowering::createBlocks() {
  blocks.resize(flow.blocks.size());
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
  // Reading can fail, so the left operand must be read first.
  auto binary =
      [&](Components (FunctionLowering::*operation)(const Components &, const Components &)) {
        Components left = read(0);
        write((this->*operation)(left, read(1)));
      };

  switch (quad().opcode) {
  case Add:
  case Subtract:
  case Multiply:
  case Divide: binary(&FunctionLowering::calculate); break;
  case Less:
  case Greater:
  case LessOrEqual:
  case GreaterOrEqual:
  case Equal:
  case NotEqual: binary(&FunctionLowering::compare); break;
  case And:
  case Or: binary(&FunctionLowering::choose); break;

  case Assign: write(read(0)); break;
  case Copy: variable(quad().result).isArray() ? copyArray() : copyVariable(); break;

  case IntToFloat: write({toFloat(readOne(0))}); break;
  case FloatToInt: write({withRanges(truncate(readOne(0), builder.getTrue()))}); break;
  case CharToInt:
  case BoolToInt: write({builder.CreateZExt(readOne(0), builder.getInt64Ty())}); break;
  case IntToChar: write({toCharacter(readOne(0))}); break;
  case IntToMixed:
  case FloatToMixed: write(toMixed(readOne(0))); break;
  case MixedToInt: write({mixedToInt(read(0))}); break;
  case MixedToFloat: write({read(0)[Real]}); break;

  case Verify: write(verify()); break;
  case Load: write({readElement()}); break;
  case Store: storeElement(); break;

  case Goto: builder.CreateBr(blockAt(quad().result.index)); break;
  case GotoIfFalse:
    builder.CreateCondBr(readOne(0), blockAt(number + 1), blockAt(quad().result.index));
    break;
  case GotoIfTrue:
    builder.CreateCondBr(readOne(0), blockAt(quad().result.index), blockAt(number + 1));
    break;

  case Era: calls.emplace_back(); break;
  case Param: passArgument(); break;
  case Gosub: finishCall(); break;
  case Return: leave(quad().left.isNone() ? Components() : read(0)); break;
  case EndFunction:
  case End: reachEnd(); break;

  case Print: printField(); break;
  case Show: show(); break;
  case EndLine: callRuntime("duck_end_line", {}); break;
  case Read: write(readInput()); break;
  }
}

llvm::BasicBlock *FunctionLowering::newBlock(const llvm::Twine &name) {
  return llvm::BasicBlock::Create(shared.context, name, target,
                                  builder.GetInsertBlock()->getNextNode());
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
