#include "ir/text/Resolver.h"

#include "ir/Builtins.h"
#include "ir/Typing.h"
#include "ir/analysis/ControlFlow.h"

#include <unordered_map>
#include <unordered_set>

namespace duck::ir {
namespace {

using enum ProblemKind;
using Form = WrittenField::Form;
using Kind = Operand::Kind;
using Scope = std::unordered_map<std::string, Operand>;

template <typename Named> Scope scopeOf(const std::vector<Named> &all, size_t count, Kind kind) {
  Scope scope;
  for (uint32_t index = 0; index < count; index++)
    scope[all[index].name] = {kind, index};
  return scope;
}

/// A file may reuse a temporary, and carry one across a jump. In memory neither happens: each write
/// makes a new temporary, and one that crosses a jump becomes a local variable.
class FunctionResolver {
public:
  FunctionResolver(Program &program, Function &function, const std::vector<WrittenFields> &fields,
                   const Scope &globals, const Scope &functions)
      : program(program), function(function), fields(fields), globals(globals),
        functions(functions),
        locals(scopeOf(function.locals, function.locals.size(), Kind::Local)) {}

  void run() {
    findCrossingTemporaries();
    for (number = function.begin; number < function.end; number++) {
      Quad &quad = program.quads[number];
      quad.left = resolve(0);
      quad.right = resolve(1);
      bool writesTemporary =
          isWritten(quad.role(2)) && fields[number][2].form == Form::TemporaryName;
      quad.result = writesTemporary ? write(fields[number][2].name) : resolve(2);
    }
  }

private:
  void findCrossingTemporaries() {
    for (uint32_t quad : function.quadNumbers())
      program.quads[quad].result = fields[quad][2].operand;
    std::vector<bool> leaders = findLeaders(program, function);
    std::unordered_map<std::string_view, uint32_t> writtenInBlock;
    uint32_t block = 0;
    for (uint32_t quad : function.quadNumbers()) {
      block += leaders[quad - function.begin] ? 1 : 0;
      for (size_t field = 0; field < 3; field++) {
        const WrittenField &written = fields[quad][field];
        if (written.form != Form::TemporaryName)
          continue;
        if (isWritten(program.quads[quad].role(field)))
          writtenInBlock[written.name] = block;
        else if (writtenInBlock[written.name] != block)
          crossing.insert(written.name);
      }
    }
  }

  Operand find(const Scope &scope, const std::string &name, ProblemKind otherwise) const {
    auto entry = scope.find(name);
    if (entry == scope.end())
      throw Problem{otherwise, {name}, number};
    return entry->second;
  }

  Operand resolve(size_t field) const {
    const WrittenField &written = fields[number][field];
    switch (written.form) {
    case Form::Resolved: return written.operand;
    case Form::TemporaryName: return find(temporaries, written.name, QuadUnwritten);
    case Form::GlobalName: return find(globals, written.name, QuadUndeclared);
    case Form::BuiltinName:
      if (std::optional<uint32_t> index = findBuiltin(written.name))
        return {Kind::Builtin, *index};
      throw Problem{QuadUndeclared, {"$" + written.name}, number};
    case Form::Name: break;
    }
    if (program.quads[number].role(field) == Role::Callee)
      return find(functions, written.name, QuadUndeclared);
    return find(locals.contains(written.name) ? locals : globals, written.name, QuadUndeclared);
  }

  Operand write(const std::string &name) {
    const Quad &quad = program.quads[number];
    bool hasCallee = quad.left.kind == Kind::Function || quad.left.kind == Kind::Builtin;
    // Where there is no result, the verifier says why.
    Temporary result =
        quad.opcode != Opcode::Gosub || hasCallee ? resultOf(program, function, quad) : Temporary{};
    if (!crossing.contains(name) || result.type == Type::Void) {
      function.temporaries.push_back(result);
      return temporaries[name] = {Kind::Temporary, uint32_t(function.temporaries.size() - 1)};
    }
    if (result.type == Type::Address)
      throw Problem{QuadAddressCrosses, {name}, number};
    if (!promoted.contains(name)) {
      if (locals.contains(name))
        throw Problem{QuadRedeclared, {name}, number};
      promoted[name] = {Kind::Local, uint32_t(function.locals.size())};
      function.locals.push_back({name, result.type});
    }
    return temporaries[name] = promoted[name];
  }

  Program &program;
  Function &function;
  const std::vector<WrittenFields> &fields;
  const Scope &globals, &functions;
  Scope locals, temporaries, promoted;
  std::unordered_set<std::string> crossing;
  uint32_t number = 0;
};

} // namespace

std::vector<Problem> resolveNames(Program &program, const std::vector<WrittenFields> &fields) {
  Scope globals = scopeOf(program.globals, program.globals.size(), Kind::Global);
  Scope functions = scopeOf(program.functions, program.mainIndex(), Kind::Function);
  std::vector<Problem> problems;
  for (Function &function : program.functions) {
    try {
      FunctionResolver(program, function, fields, globals, functions).run();
    } catch (const Problem &problem) {
      problems.push_back(problem);
    }
  }
  return problems;
}

} // namespace duck::ir
