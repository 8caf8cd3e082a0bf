#include "ir/text/Resolver.h"

#include "ir/Builtins.h"
#include "ir/Typing.h"
#include "ir/text/TemporariesAcrossBlocks.h"

#include <unordered_map>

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

/// The resolver stops at a function's first problem, by throwing it: the types of later quadruples
/// depend on it.
class FunctionResolver {
public:
  FunctionResolver(Program &program, Function &function, const std::vector<WrittenFields> &fields,
                   const Scope &globals, const Scope &functions)
      : program(program), function(function), fields(fields), globals(globals),
        functions(functions),
        locals(scopeOf(function.locals, function.locals.size(), Kind::Local)) {}

  void run() {
    // Finding the crossings needs the targets of the jumps.
    for (uint32_t quad : function.quadNumbers())
      program.quads[quad].result = fields[quad][2].operand;
    crossings = findCrossings(program, function, fields);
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
    case Form::TemporaryName:
      return find(crossings.reads.contains({number, written.name}) ? promoted : temporaries,
                  written.name, QuadUnwritten);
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

  /// Returns the operand for a write of that temporary: a new one, or the local that it is promoted
  /// to.
  Operand write(const std::string &name) {
    const Quad &quad = program.quads[number];
    bool hasCallee = quad.left.kind == Kind::Function || quad.left.kind == Kind::Builtin;
    // Where there is no result, the verifier says why.
    Temporary result =
        quad.opcode != Opcode::Gosub || hasCallee ? resultOf(program, function, quad) : Temporary{};
    if (bool crosses = crossings.writes.contains(number); !crosses || result.type == Type::Void) {
      function.temporaries.push_back(result);
      temporaries[name] = {Kind::Temporary, uint32_t(function.temporaries.size() - 1)};
      if (crosses)
        promoted[name] = temporaries[name];
      return temporaries[name];
    }
    // No variable can hold an address, and a variable has one type for all its writes.
    if (result.type == Type::Address)
      throw Problem{QuadAddressCrosses, {name}, number};
    if (!promoted.contains(name)) {
      if (locals.contains(name))
        throw Problem{QuadRedeclared, {name}, number};
      promoted[name] = {Kind::Local, uint32_t(function.locals.size())};
      function.locals.push_back({name, result.type});
    }
    if (Type first = program.typeOf(function, promoted[name]);
        first != result.type && first != Type::Void)
      throw Problem{QuadCrossingTypes,
                    {name, std::string(nameOf(first)), std::string(nameOf(result.type))},
                    number};
    return temporaries[name] = promoted[name];
  }

  Program &program;
  Function &function;
  const std::vector<WrittenFields> &fields;
  const Scope &globals, &functions;
  /// For each name, `temporaries` has the latest write, and `promoted` what a crossing read sees.
  Scope locals, temporaries, promoted;
  Crossings crossings;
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
