// Tells an observer what each quadruple reads and writes.
#include "ir/vm/Machine.h"
#include "ir/vm/Operations.h"

#include <utility>

namespace duck::vm {

using namespace ir;

namespace {

std::string describe(Cell value) {
  if (!value.isSet())
    return "?";
  if (value.type == Type::Address)
    return "&" + std::to_string(value.whole);
  return spellConstant(value.isFloat() ? Constant::ofFloat(value.real)
                                       : Constant{value.type, value.whole});
}

/// The first few elements.
std::string describe(const DuckShape &shape, Cell array) {
  constexpr int64_t shown = 8;
  std::string text = "[";
  for (int64_t offset = 0; offset < std::min(shape.length, shown); offset++) {
    text += offset == 0 ? "" : ", ";
    text +=
        describe(array.isSet() ? loadElement({&shape, array.elements->values}, offset) : Cell());
  }
  return text + (shape.length > shown ? ", ...]" : "]");
}

} // namespace

std::optional<std::string> describeElement(DuckArray array, int64_t offset) {
  Cell element = loadElement(array, offset);
  return element.isSet() ? std::optional(describe(element)) : std::nullopt;
}

Access Machine::inspect(const Instruction &at, Operand operand, Slot slot, bool followsAddress) {
  const Routine &routine = *calls.back().routine;
  const Function &function = *routine.function;
  auto index = static_cast<uint32_t>(&routine - code.routines.data());
  if (followsAddress && code.program.typeOf(function, operand) == Type::Address) {
    Cell array = cell(at.array);
    int64_t offset = cell(slot).whole;
    return {
        duck_element_name(at.shape, offset).text,
        describe(array.isSet() ? loadElement({at.shape, array.elements->values}, offset) : Cell()),
        Program::owner(function, operand), index, offset};
  }
  Cell value = cell(slot);
  Access access = {names[index].spell(operand), "", operand, index};
  if (!code.program.isArray(function, operand)) {
    access.value = value.type == Type::String ? spellConstant(code.program.constants()[value.whole])
                                              : describe(value);
    return access;
  }
  const DuckShape &shape = code.shapeOf(routine, operand);
  access.value = describe(shape, value);
  if (value.isSet())
    access.array = {&shape, value.elements->values};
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
