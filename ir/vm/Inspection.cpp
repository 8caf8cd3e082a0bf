// This file tells an observer what each quadruple reads and writes, and a debugger what each
// variable holds.
#include "ir/vm/Machine.h"
#include "ir/vm/Operations.h"

#include <utility>

namespace duck::vm {

using namespace ir;

namespace {

std::string describeNumber(Cell value) {
  if (!value.isSet())
    return "?";
  if (value.type == Type::Address)
    return "&" + std::to_string(value.whole);
  return spellConstant(value.isFloat() ? Constant::ofFloat(value.real)
                                       : Constant{value.type, value.whole});
}

std::string describeElement(const DuckShape &shape, Cell array, int64_t offset) {
  return describeNumber(array.isSet() ? loadElement({&shape, array.elements->values}, offset)
                                      : Cell());
}

} // namespace

std::optional<std::string> describeElement(DuckArray array, int64_t offset) {
  Cell element = loadElement(array, offset);
  return element.isSet() ? std::optional(describeNumber(element)) : std::nullopt;
}

/// A value with a shape is an array, of which the first few elements are shown.
std::string Machine::describe(Cell value, const DuckShape *shape) const {
  if (!shape)
    return value.type == Type::String ? spellConstant(code.program.constants()[value.whole])
                                      : describeNumber(value);
  constexpr int64_t shown = 8;
  std::string text = "[";
  for (int64_t offset = 0; offset < std::min(shape->length, shown); offset++)
    text += (offset == 0 ? "" : ", ") + describeElement(*shape, value, offset);
  return text + (shape->length > shown ? ", ...]" : "]");
}

const Quad &Machine::quadOf(uint32_t call) const {
  return *(call + 1 < depth() ? calls[call + 1].gosub : current)->quad;
}

std::string Machine::valueOf(uint32_t call, Operand variable, std::optional<int64_t> offset) const {
  Cell value =
      variable.isGlobal() ? statics[variable.index] : stack[calls[call].base + variable.index];
  if (!code.program.isArray(functionOf(call), variable))
    return describe(value, nullptr);
  const DuckShape &shape = code.shapeOf(*calls[call].routine, variable);
  return offset ? describeElement(shape, value, *offset) : describe(value, &shape);
}

Access Machine::inspect(const Instruction &at, Operand operand, Slot slot, bool followsAddress) {
  const Routine &routine = *calls.back().routine;
  const Function &function = *routine.function;
  auto index = static_cast<uint32_t>(&routine - code.routines.data());
  if (followsAddress && code.program.typeOf(function, operand) == Type::Address) {
    int64_t offset = cell(slot).whole;
    return {duck_element_name(at.shape, offset).text,
            describeElement(*at.shape, cell(at.array), offset), Program::owner(function, operand),
            index, offset};
  }
  Cell value = cell(slot);
  const DuckShape *shape =
      code.program.isArray(function, operand) ? &code.shapeOf(routine, operand) : nullptr;
  Access access = {names[index].spell(operand), describe(value, shape), operand, index};
  if (shape && value.isSet())
    access.array = {shape, value.elements->values};
  return access;
}

void Machine::beginStep(const Instruction &at) {
  const Quad &quad = *at.quad;
  step = {static_cast<uint32_t>(&at - code.instructions.data()),
          static_cast<uint32_t>(calls.back().routine - code.routines.data()), calls.size() - 1};
  std::array slots = {at.left, at.right, at.result};
  for (size_t field = 0; field < 3; field++) {
    Operand operand = quad.fields()[field];
    bool readsStorage = quad.role(field) == Role::Storage && quad.opcode != Opcode::Store &&
                        quad.opcode != Opcode::Verify;
    if ((isRead(quad.role(field)) || readsStorage) &&
        (operand.isVariable() || operand.isTemporary()))
      step.reads.push_back(inspect(at, operand, slots[field], true));
  }
  returningTo = leavesFunction(quad.opcode) ? calls.back().gosub : nullptr;
  isStepOpen = true;
}

void Machine::endStep(const Instruction &at) {
  if (at.quad->callsFunction()) {
    for (uint32_t local = 0; local < calls.back().routine->function->parameterCount; local++)
      step.writes.push_back(inspect(at, {Operand::Kind::Local, local}, {true, local}, false));
    return;
  }
  const Instruction &writer = returningTo ? *returningTo : at;
  bool isStore = writer.opcode == Opcode::Store;
  if (isStore || !writer.quad->written().isNone())
    step.writes.push_back(inspect(writer, writer.quad->result, writer.result, isStore));
}

bool Machine::reportStep() { return !std::exchange(isStepOpen, false) || observer->observe(step); }

} // namespace duck::vm
