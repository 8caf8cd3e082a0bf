#include "frontend/generate/QuadBuilder.h"

#include "ir/Typing.h"

namespace duck {

void QuadBuilder::beginFunction(uint32_t index) {
  function = &program.functions[index];
  function->begin = function->end = nextNumber();
  hiddenLocals = 0;
}

void QuadBuilder::emit(Opcode opcode, Operand left, Operand right, Operand result, Span span) {
  ir::Position position = source.position(span);
  // A runtime error shows its source line, so the program carries each line that it can fail on.
  if (auto [line, isNew] = program.lines.try_emplace(position.line); isNew)
    line->second = source.utf8(source.line(position.line));
  program.quads.push_back({opcode, left, right, result, position});
  function->end++;
  if (log)
    log->note(Step::Action::Emit, span, nextNumber() - 1);
}

Operand QuadBuilder::compute(Opcode opcode, Operand left, Operand right, Span span) {
  Operand result = {Operand::Kind::Temporary, static_cast<uint32_t>(function->temporaries.size())};
  emit(opcode, left, right, result, span);
  function->temporaries.push_back(ir::resultOf(program, *function, program.quads.back()));
  return result;
}

Operand QuadBuilder::convert(Operand value, Type to, Span span) {
  Type from = typeOf(value);
  if (from == to)
    return value;
  // A constant converts now, unless that could fail.
  if (value.isConstant() && from != Type::Float) {
    int64_t whole = program.constant(value).bits;
    if (to == Type::Float)
      return constant(ir::Constant::ofFloat(static_cast<double>(whole)));
    if (to == Type::Int || to == Type::Bool)
      return constant({to, to == Type::Int || whole == 0 ? whole : 1});
  }
  if (to == Type::Bool) {
    Type plain = from == Type::Mixed ? Type::Float : from;
    Operand tested = convert(value, plain, span);
    return compute(Opcode::NotEqual, tested, constant({plain, 0}), span);
  }
  // Where no opcode goes straight there, as from char to float, the way is through int.
  if (std::optional<Opcode> direct = ir::findConversion(from, to))
    return compute(*direct, value, {}, span);
  return convert(convert(value, Type::Int, span), to, span);
}

uint32_t QuadBuilder::jumpForward(Opcode opcode, Operand condition, Span span) {
  emit(opcode, condition, {}, {Operand::Kind::Number, 0}, span);
  if (log && !log->isCutShort)
    log->steps.back().action = Step::Action::EmitPending;
  return nextNumber() - 1;
}

void QuadBuilder::backpatch(uint32_t jump, Span span) {
  program.quads[jump].result.index = nextNumber();
  if (log)
    log->note(Step::Action::Fill, span, jump);
}

void QuadBuilder::jumpBack(Opcode opcode, Operand condition, uint32_t target, Span span) {
  emit(opcode, condition, {}, {Operand::Kind::Number, target}, span);
}

Operand QuadBuilder::addHiddenLocal(const std::string &stem, Type type,
                                    std::vector<int64_t> dimensions) {
  function->locals.push_back(
      {stem + "." + std::to_string(++hiddenLocals), type, std::move(dimensions)});
  return {Operand::Kind::Local, static_cast<uint32_t>(function->locals.size() - 1)};
}

} // namespace duck
