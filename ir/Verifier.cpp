#include "ir/Verifier.h"

#include "ir/Builtins.h"
#include "ir/Typing.h"
#include "ir/analysis/ControlFlow.h"
#include "ir/text/Spelling.h"

namespace duck::ir {
namespace {

using enum ProblemKind;
using Kind = Operand::Kind;
using std::to_string;

/// The verifier of a function throws the first Problem that it finds.
class FunctionVerifier {
public:
  FunctionVerifier(const Program &program, const Function &function)
      : program(program), function(function), names(program, function),
        writtenAt(function.temporaries.size(), unwritten) {}

  void run() {
    std::vector<bool> startsBlock = findLeaders(program, function);
    for (number = function.begin; number < function.end; number++) {
      if (startsBlock[number - function.begin]) {
        requireNoOpenCall();
        blockStart = number;
      }
      for (size_t field = 0; field < 3; field++)
        checkField(field);
      checkOperation();
      checkDestination();
    }
    requireNoOpenCall();
    number--;
    Opcode last = program.isMain(function) ? Opcode::End : Opcode::EndFunction;
    require(quad().opcode == last, QuadNoEnd, function.name, info(last).spelling);
  }

private:
  static constexpr uint32_t unwritten = UINT32_MAX;

  struct OpenCall {
    uint32_t era;
    Operand callee;
    uint32_t arguments = 0;
    int64_t arrayLength = 0;
  };

  const Quad &quad() const { return program.quads[number]; }
  std::string_view opcodeName() const { return info(quad().opcode).spelling; }
  Type typeOf(Operand operand) const { return program.typeOf(function, operand); }

  template <typename... Text> [[noreturn]] void fail(ProblemKind kind, const Text &...text) const {
    throw Problem{kind, {std::string(text)...}, number};
  }

  template <typename... Text> void require(bool holds, ProblemKind kind, const Text &...text) {
    if (!holds)
      fail(kind, text...);
  }

  void requireType(Type found, Type wanted) {
    require(found == wanted, QuadTypeNeeded, opcodeName(), nameOf(wanted), nameOf(found));
  }

  std::string describe(Operand operand) const {
    return operand.isVariable() ? spellType(program.variable(function, operand))
                                : std::string(nameOf(typeOf(operand)));
  }

  bool fits(Role role, Operand operand) const {
    bool isPlace = operand.isTemporary() || operand.isVariable();
    bool isPlain = isPlace && !program.isArray(function, operand);
    switch (role) {
    case Role::Nothing: return operand.isNone();
    case Role::OptionalValue: return operand.isNone() || isPlain || operand.isConstant();
    case Role::Value: return isPlain || operand.isConstant();
    case Role::Argument: return isPlace || operand.isConstant();
    case Role::Storage: return isPlace;
    case Role::OptionalDestination: return operand.isNone() || isPlain;
    case Role::Destination: return isPlain;
    case Role::Variable: return operand.isVariable();
    case Role::Target:
    case Role::Ordinal: return operand.kind == Kind::Number;
    case Role::Callee:
      return operand.kind == Kind::Builtin ||
             (operand.kind == Kind::Function && operand.index != program.mainIndex());
    }
    return false;
  }

  void checkField(size_t field) {
    Operand operand = quad().fields()[field];
    Role role = quad().role(field);
    if (!fits(role, operand) && program.isArray(function, operand))
      fail(QuadUnchecked, names.spell(operand));
    if (!fits(role, operand))
      fail(role == Role::Nothing && field < 2 ? QuadFieldNotEmpty : QuadWrongField, opcodeName(),
           names.spell(operand), to_string(field + 2));
    if (role == Role::Target && (operand.index < function.begin || operand.index >= function.end))
      fail(QuadJumpOutside, to_string(operand.index), to_string(function.begin),
           to_string(function.end - 1));
    if (operand.isTemporary() && !isWritten(role) &&
        (writtenAt[operand.index] == unwritten || writtenAt[operand.index] < blockStart))
      fail(QuadUnwritten, names.spell(operand));
  }

  Type requireStored(Operand storage, ProblemKind otherwise = QuadUnchecked) {
    Type type = storedType(program, function, storage);
    if (type == Type::Void)
      fail(otherwise, names.spell(storage));
    return type;
  }

  Type requireElement(Operand address) {
    if (!address.isTemporary())
      fail(QuadUnchecked, names.spell(address));
    return requireStored(address);
  }

  void checkOperation() {
    const Quad &current = quad();
    switch (current.opcode) {
    case Opcode::Load: requireElement(current.left); break;
    case Opcode::Store: requireType(typeOf(current.left), requireElement(current.result)); break;
    case Opcode::Show:
      requireStored(current.result,
                    typeOf(current.result) == Type::Address ? QuadUnchecked : QuadShowsValue);
      break;
    case Opcode::Read: {
      Type type = requireStored(current.result);
      require(type != Type::Bool && type != Type::String, QuadWrongTypes, opcodeName(),
              nameOf(type));
      break;
    }
    case Opcode::Print:
      require(typeOf(current.result) != Type::Address, QuadWrongTypes, opcodeName(), "address");
      break;
    case Opcode::Copy: checkCopy(); break;
    case Opcode::GotoIfFalse:
    case Opcode::GotoIfTrue: requireType(typeOf(current.left), Type::Bool); break;
    case Opcode::Era: calls.push_back({number, current.left}); break;
    case Opcode::Param: checkArgument(); break;
    case Opcode::Gosub: closeCall(); break;
    case Opcode::Return:
      require(!program.isMain(function), QuadWrongExit);
      requireType(typeOf(current.left), function.result);
      break;
    case Opcode::EndFunction: require(!program.isMain(function), QuadWrongExit); break;
    case Opcode::End: require(program.isMain(function), QuadWrongExit); break;
    // For these, the roles of the fields and the type of the result are all that can be wrong.
    case Opcode::Add:
    case Opcode::Subtract:
    case Opcode::Multiply:
    case Opcode::Divide:
    case Opcode::Less:
    case Opcode::Greater:
    case Opcode::LessOrEqual:
    case Opcode::GreaterOrEqual:
    case Opcode::Equal:
    case Opcode::NotEqual:
    case Opcode::And:
    case Opcode::Or:
    case Opcode::Assign:
#define OPCODE(...)
#define CONVERSION(name, spelling, from, to) case Opcode::name:
#include "ir/Opcodes.def"
    case Opcode::Verify:
    case Opcode::Goto:
    case Opcode::EndLine: break;
    }
  }

  void checkDestination() {
    Operand destination = quad().written();
    if (destination.isNone() || quad().role(2) == Role::Variable)
      return;
    Temporary result = resultOf(program, function, quad());
    if (result.type == Type::Void && quad().opcode == Opcode::Gosub)
      fail(QuadWrongField, opcodeName(), names.spell(destination), "4");
    if (result.type == Type::Void)
      fail(QuadWrongTypes, opcodeName(),
           describe(quad().left) + (quad().right.isNone() ? "" : ", " + describe(quad().right)));
    requireType(typeOf(destination), result.type);
    if (destination.isTemporary()) {
      if (writtenAt[destination.index] != unwritten)
        fail(QuadRedeclared, names.spell(destination));
      writtenAt[destination.index] = number;
    }
  }

  void checkCopy() {
    const Variable &to = program.variable(function, quad().result);
    // A parameter always has a value, and the back ends rely on it.
    if (quad().result.kind == Kind::Local && quad().result.index < function.parameterCount)
      fail(QuadWrongField, opcodeName(), to.name, "4");
    if (!to.isArray())
      requireType(requireStored(quad().left), to.type);
    else if (!quad().left.isVariable() ||
             program.variable(function, quad().left).dimensions != to.dimensions)
      fail(QuadTypeNeeded, opcodeName(), spellType(to), describe(quad().left));
  }

  size_t parameterCount(Operand callee) const {
    return callee.kind == Kind::Builtin ? builtins()[callee.index].parameters.size()
                                        : program.functions[callee.index].parameterCount;
  }

  [[noreturn]] void failArgumentOrder(const OpenCall &call) const {
    fail(QuadArgumentOrder, names.spell(call.callee), to_string(parameterCount(call.callee)),
         to_string(call.arguments));
  }

  /// Returns the parameter that the call's next argument must match.
  Variable nextParameter(OpenCall &call) const {
    if (call.callee.kind == Kind::Function)
      return program.functions[call.callee.index].locals[call.arguments];
    ParameterKind kind = builtins()[call.callee.index].parameters[call.arguments];
    if (kind != ParameterKind::Array)
      return {"", ir::typeOf(kind)};
    if (call.arrayLength == 0)
      call.arrayLength =
          quad().left.isVariable() ? program.variable(function, quad().left).length() : 1;
    return {"", typeOf(quad().left), {call.arrayLength}};
  }

  void checkArgument() {
    require(!calls.empty(), QuadNoEra, opcodeName());
    OpenCall &call = calls.back();
    if (call.arguments == parameterCount(call.callee) || quad().result.index != call.arguments + 1)
      failArgumentOrder(call);
    std::string wanted = spellType(nextParameter(call));
    std::string found = describe(quad().left);
    require(found == wanted, QuadTypeNeeded, opcodeName(), wanted, found);
    call.arguments++;
  }

  void closeCall() {
    require(!calls.empty(), QuadNoEra, opcodeName());
    const OpenCall &call = calls.back();
    if (call.callee != quad().left)
      fail(QuadOtherCallee, names.spell(call.callee));
    if (call.arguments != parameterCount(call.callee))
      failArgumentOrder(call);
    calls.pop_back();
  }

  void requireNoOpenCall() {
    if (calls.empty())
      return;
    number = calls.back().era;
    fail(QuadOpenCall);
  }

  const Program &program;
  const Function &function;
  OperandNames names;
  std::vector<uint32_t> writtenAt;
  std::vector<OpenCall> calls;
  uint32_t number = 0;
  uint32_t blockStart = 0;
};

} // namespace

std::vector<Problem> verify(const Program &program) {
  std::vector<Problem> problems;
  for (const Function &function : program.functions) {
    try {
      FunctionVerifier(program, function).run();
    } catch (const Problem &problem) {
      problems.push_back(problem);
    }
  }
  return problems;
}

} // namespace duck::ir
