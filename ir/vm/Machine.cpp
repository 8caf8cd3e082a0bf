#include "ir/vm/Machine.h"

#include "ir/Builtins.h"
#include "ir/vm/Operations.h"

#include <cstring>
#include <utility>

namespace duck::vm {

using ir::Type;

namespace {

/// The runtime holds one run at a time, and its hooks are plain functions.
Machine *running = nullptr;

} // namespace

int run(const ir::Program &program, Observer *observer, DuckHooks hooks) {
  Machine machine(program, observer, hooks);
  while (machine.resume(UINT32_MAX) == State::Running) {
  }
  return machine.finish();
}

Machine::Machine(const ir::Program &program, Observer *observer, DuckHooks hooks)
    : code(program), statics(code.statics.data()),
      current(&code.instructions[program.functions.back().begin]), stem(program.sourceStem()),
      lines(program.packedLines()),
      description{program.sourceName.c_str(), stem.c_str(), lines.data(), lines.size(),
                  static_cast<uint64_t>(program.language)},
      observer(observer) {
  const Routine &main = code.routines.back();
  stack.resize(main.frameSize + 1);
  frame = stack.data();
  top = frame + main.frameSize;
  calls.push_back({&main, 0, nullptr});
  if (observer)
    for (const ir::Function &function : program.functions)
      names.emplace_back(program, function);

  running = this;
  hooks.before_message = [] { running->reportStep(); };
  hooks.line_at = [](uintptr_t /*address*/) { return running->current->quad->position.line; };
  duck_begin_run(&description, hooks);
}

Machine::~Machine() {
  running = nullptr;
  for (Elements *elements : allocated) {
    duck_release(elements->values, elements->bytes);
    delete elements;
  }
}

State Machine::resume(uint32_t jumpBudget, std::span<const uint32_t> newStops) {
  stops = newStops;
  auto body = [](void *argument) {
    uint32_t jumpBudget = *static_cast<uint32_t *>(argument);
    try {
      running->state = running->observer        ? running->execute<Mode::WithObserver>(jumpBudget)
                       : running->stops.empty() ? running->execute<Mode::Plain>(jumpBudget)
                                                : running->execute<Mode::WithStops>(jumpBudget);
      return;
    } catch (const std::bad_alloc &) { // NOLINT(bugprone-empty-catch)
      // It is reported below, since no longjmp may leave a catch.
    }
    duck_fail(0, DUCK_MESSAGE_StackExhausted, nullptr);
  };
  // An instruction that waits for input has changed nothing yet, and simply runs again.
  if (DuckOutcome outcome = duck_continue_run(body, &jumpBudget); outcome != DUCK_RETURNED)
    state = outcome == DUCK_FAILED ? State::Failed : State::WaitsForInput;
  isPastStop = state == State::Paused || state == State::WaitsForInput;
  return state;
}

int Machine::finish() { return duck_end_run(state == State::Ended ? DUCK_RETURNED : DUCK_FAILED); }

inline bool Machine::stopsAt(const Instruction &at) {
  return !std::exchange(isPastStop, false) && depth() <= stops[&at - code.instructions.data()];
}

template <Machine::Mode mode> State Machine::execute(uint32_t jumpBudget) {
  using enum ir::Opcode;
  const Instruction *const first = code.instructions.data();
  const Instruction *next = current;
  while (true) {
    const Instruction &at = *next++;
    current = &at;
    auto left = [&] { return read(at, at.left); };
    auto right = [&] { return read(at, at.right); };
    auto give = [&](Cell value) { cell(at.result) = value; };
    bool spendsBudget = false;
    auto jumpIf = [&](bool condition) {
      if (condition) {
        next = first + at.result.index;
        spendsBudget = true;
      }
    };
    if (mode == Mode::WithStops && stopsAt(at))
      return State::Paused;
    if (mode == Mode::WithObserver)
      beginStep(at);

    switch (at.opcode) {
    case Add: give(calculate<Add>(at, left(), right())); break;
    case Subtract: give(calculate<Subtract>(at, left(), right())); break;
    case Multiply: give(calculate<Multiply>(at, left(), right())); break;
    case Divide: give(calculate<Divide>(at, left(), right())); break;
    case Less: give(compare<std::less<>>(left(), right())); break;
    case Greater: give(compare<std::greater<>>(left(), right())); break;
    case LessOrEqual: give(compare<std::less_equal<>>(left(), right())); break;
    case GreaterOrEqual: give(compare<std::greater_equal<>>(left(), right())); break;
    case Equal: give(compare<std::equal_to<>>(left(), right())); break;
    case NotEqual: give(compare<std::not_equal_to<>>(left(), right())); break;
    case And:
    case Or: {
      Cell decider = left();
      Cell other = right();
      give(decider.isTrue() == (at.opcode == Or) ? decider : other);
      break;
    }

    case Assign:
    case IntToMixed:
    case FloatToMixed: give(left()); break;
    case IntToFloat:
    case MixedToFloat: give(Cell::ofFloat(left().asFloat())); break;
    case FloatToInt:
    case MixedToInt: give(truncate(at, left())); break;
    case CharToInt:
    case BoolToInt: give(Cell::ofInt(left().whole)); break;
    case IntToChar: give(toCharacter(at, left())); break;

    case Copy: copy(at); break;
    case Verify: give(verify(at)); break;
    case Load: give(load(at)); break;
    case Store:
      storeElement(arrayToWrite(at, at.array, *at.shape), cell(at.result).whole, left());
      break;

    case Goto: jumpIf(true); break;
    case GotoIfFalse: jumpIf(left().whole == 0); break;
    case GotoIfTrue: jumpIf(left().whole != 0); break;

    case Era: break;
    case Param: pushArgument(at); break;
    case Gosub:
      spendsBudget = true;
      if (at.quad->callsFunction())
        next = call(at);
      else
        runBuiltin(at);
      break;
    case Return: next = leave(at.quad->left.isNone() ? Cell() : left()); break;
    case EndFunction:
      if (const ir::Function &function = *calls.back().routine->function;
          function.result != Type::Void)
        duck_fail_missing_return(at.site(), function.name.c_str());
      next = leave({});
      break;
    case End: reportStep(); return State::Ended;

    case Print: print(code.program, read(at, at.result)); break;
    case Show: print(code.program, stored(at, at.result)); break;
    case EndLine: duck_end_line(); break;
    case Read:
      give(readInput(at, code.program.typeOf(*calls.back().routine->function, at.quad->result)));
      break;
    }

    if (mode == Mode::WithObserver) {
      endStep(at);
      if (!reportStep())
        return State::Ended;
    }
    if (spendsBudget && --jumpBudget == 0) [[unlikely]] {
      current = next;
      return State::Running;
    }
  }
}

inline Cell Machine::read(const Instruction &at, Slot slot) {
  Cell value = cell(slot);
  if (!value.isSet()) [[unlikely]]
    failUnset(at);
  return value;
}

// C++ evaluates arguments in any order, so this looks again for the leftmost unset operand.
void Machine::failUnset(const Instruction &at) {
  ir::Operand unset = at.opcode == ir::Opcode::Print                           ? at.quad->result
                      : ir::isRead(at.quad->role(0)) && !cell(at.left).isSet() ? at.quad->left
                                                                               : at.quad->right;
  duck_fail_unset(at.site(),
                  code.program.variable(*calls.back().routine->function, unset).name.c_str());
}

inline void Machine::reserve(size_t cells) {
  size_t used = top - stack.data();
  if (used + cells <= stack.size()) [[likely]]
    return;
  stack.resize(2 * (used + cells));
  frame = stack.data() + calls.back().base;
  top = stack.data() + used;
}

inline void Machine::pushArgument(const Instruction &at) {
  reserve(1);
  if (at.shape) {
    arrayToRead(at);
    cell(at.array).elements->owners++;
    argumentShapes.push_back(at.shape);
  }
  *top++ = read(at, at.left);
}

inline const Instruction *Machine::call(const Instruction &at) {
  const Routine &callee = code.routines[at.left.index];
  const ir::Function &function = *callee.function;
  budget -= callee.cost;
  if ((budget & (DUCK_CALLS_SPENT | DUCK_BYTES_SPENT)) != 0)
    duck_fail_call_depth(at.site(), function.name.c_str(), budget);

  for (uint32_t local : callee.arrays)
    if (local < function.parameterCount)
      argumentShapes.pop_back();
  reserve(callee.frameSize);
  frame = top - function.parameterCount;
  std::fill(top, frame + function.locals.size(), Cell());
  top = frame + callee.frameSize;
  calls.push_back({&callee, static_cast<size_t>(frame - stack.data()), &at});
  return &code.instructions[function.begin];
}

inline const Instruction *Machine::leave(Cell result) {
  const Routine &routine = *calls.back().routine;
  const Instruction &gosub = *calls.back().gosub;
  for (uint32_t local : routine.arrays)
    release(frame[local]);
  budget += routine.cost;
  calls.pop_back();
  top = frame;
  frame = stack.data() + calls.back().base;
  if (!gosub.quad->result.isNone())
    cell(gosub.result) = result;
  return &gosub + 1;
}

void Machine::runBuiltin(const Instruction &at) {
  std::span parameters = ir::builtins()[at.left.index].parameters;
  std::array<const DuckShape *, ir::maxBuiltinParameters> shapes{};
  for (size_t place = parameters.size(); place-- > 0;) {
    if (parameters[place] == ir::ParameterKind::Array) {
      shapes[place] = argumentShapes.back();
      argumentShapes.pop_back();
    }
  }
  Cell result = callBuiltin(at.left.index, at.site(), top - parameters.size(), shapes.data());
  top -= parameters.size();
  for (size_t place = 0; place < parameters.size(); place++)
    if (shapes[place])
      release(top[place]);
  if (!at.quad->result.isNone())
    cell(at.result) = result;
}

Elements *Machine::allocate(const Instruction &at, const DuckShape &shape) {
  size_t bytes = shape.length * (duck_value_size(shape.element) + 1);
  void *values = duck_allocate(at.site(), bytes);
  return *allocated.insert(new Elements{values, bytes}).first;
}

void Machine::release(Cell &array) {
  if (array.isSet() && --array.elements->owners == 0) {
    duck_release(array.elements->values, array.elements->bytes);
    allocated.erase(array.elements);
    delete array.elements;
  }
  array = {};
}

inline DuckArray Machine::arrayToRead(const Instruction &at) {
  Cell &array = cell(at.array);
  return array.isSet() ? DuckArray{at.shape, array.elements->values}
                       : arrayToWrite(at, at.array, *at.shape);
}

inline DuckArray Machine::arrayToWrite(const Instruction &at, Slot slot, const DuckShape &shape) {
  Cell &array = cell(slot);
  if (!array.isSet() || array.elements->owners > 1) [[unlikely]] {
    Elements *own = allocate(at, shape);
    if (array.isSet())
      std::memcpy(own->values, array.elements->values, own->bytes);
    release(array);
    array = {.type = Type::Address, .elements = own};
  }
  return {&shape, array.elements->values};
}

inline Cell Machine::verify(const Instruction &at) {
  int64_t index = read(at, at.right).whole;
  int64_t size = at.shape->dimensions[at.dimension];
  if (index < 0 || index >= size)
    duck_fail_index(at.site(), at.shape, at.dimension, index);
  int64_t row = at.dimension == 0 ? 0 : cell(at.left).whole;
  return Cell::of(Type::Address, row * size + index);
}

inline Cell Machine::load(const Instruction &at) {
  Cell value = stored(at, at.left);
  if (!value.isSet())
    duck_fail_unset_element(at.site(), at.shape, cell(at.left).whole);
  return value;
}

inline Cell Machine::stored(const Instruction &at, Slot slot) {
  return at.shape ? loadElement(arrayToRead(at), cell(slot).whole) : cell(slot);
}

void Machine::copy(const Instruction &at) {
  const Routine &routine = *calls.back().routine;
  if (!code.program.isArray(*routine.function, at.quad->result)) {
    cell(at.result) = stored(at, at.left);
    return;
  }
  DuckArray to = arrayToWrite(at, at.result, code.shapeOf(routine, at.quad->result));
  DuckArray from = arrayToRead(at);
  duck_convert_array(at.site(), from.shape, from.values, to.shape, to.values);
}

} // namespace duck::vm
