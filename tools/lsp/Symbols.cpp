#include "tools/lsp/Symbols.h"

#include "frontend/ast/Walk.h"

#include <algorithm>

namespace duck::lsp {
namespace {

std::string spell(const ast::Variable &variable, const Dialect &dialect) {
  std::string name = variable.name.text;
  for (int64_t size : variable.dimensions)
    name += "[" + std::to_string(size) + "]";
  std::string type = dialect.nameOf(variable.type);
  if (!dialect.syntax->writesTypesLast)
    return type + " " + name;
  return (variable.isConstant ? "const " : "") + name + ": " + type;
}

} // namespace

std::vector<const ast::Variable *> variablesOf(const ast::Function &function) {
  std::vector<const ast::Variable *> variables;
  variables.reserve(function.parameters.size());
  for (const ast::Variable &parameter : function.parameters)
    variables.push_back(&parameter);
  ast::forEachVariable(function.locals,
                       [&](const ast::Variable &each) { variables.push_back(&each); });
  return variables;
}

std::vector<Occurrence> findOccurrences(const ast::Program &program) {
  std::vector<Occurrence> found;
  auto add = [&](const ast::Name &name, Symbol symbol) {
    if (!name.text.empty())
      found.push_back({name.span, symbol});
  };
  ast::forEachVariable(program.globals, [&](const ast::Variable &each) { add(each.name, &each); });
  for (const ast::Function &function : program.functions) {
    if (!program.isMain(function))
      add(function.name, &function);
    for (const ast::Variable *variable : variablesOf(function))
      add(variable->name, variable);
  }
  ast::forEachExpr(program, [&](const ast::Expr &expr) {
    const auto *access = expr.as<ast::Access>();
    const auto *call = expr.as<ast::Call>();
    if (access && access->variable)
      add(access->name, access->variable);
    else if (call && call->function)
      add(call->name, call->function);
    else if (call && call->builtin)
      add(call->name, &ir::builtins()[*call->builtin]);
  });
  std::ranges::sort(found, {}, [](const Occurrence &each) { return each.span.begin; });
  // The repair of `a++` names the variable twice at one place.
  auto repeated = std::ranges::unique(found, {}, &Occurrence::span);
  found.erase(repeated.begin(), repeated.end());
  return found;
}

const ast::Name *declaredName(Symbol symbol) {
  return std::visit(ast::Match{[](const ir::Builtin *) -> const ast::Name * { return nullptr; },
                               [](const auto *declared) { return &declared->name; }},
                    symbol);
}

std::string signatureOf(Symbol symbol, const Dialect &dialect) {
  auto ofCall = [&](ir::Type result, std::string_view name, std::string_view parameters) {
    return (dialect.nameOf(result) + " ")
        .append(dialect.syntax->callSigil)
        .append(name)
        .append("(")
        .append(parameters)
        .append(")");
  };
  return std::visit(
      ast::Match{
          [&](const ast::Variable *variable) { return spell(*variable, dialect); },
          [&](const ast::Function *function) {
            std::string parameters;
            for (const ast::Variable &parameter : function->parameters)
              parameters += (parameters.empty() ? "" : ", ") + spell(parameter, dialect);
            return ofCall(function->result, function->name.text, parameters);
          },
          [&](const ir::Builtin *builtin) {
            return ofCall(builtin->result, builtin->name.substr(0, builtin->name.find('.')),
                          builtin->parameterNames);
          },
      },
      symbol);
}

} // namespace duck::lsp
