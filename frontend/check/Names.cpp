// This part of the checker enters declarations in the symbol tables, and links each use of a name
// to its declaration. The locals are searched before the globals.
#include "frontend/check/Checker.h"

namespace duck {

using enum Message;

void Checker::noteDeclaration(Diagnostic &diagnostic, const ast::Name &declared) const {
  diagnostic.notes.push_back({diagnostics.text(DeclaredHere, declared.text), declared.span});
}

void Checker::declareFunctions() {
  uint32_t index = 0;
  for (ast::Function &each : program.functions) {
    each.index = index++;
    each.representation = each.result;
    if (program.isMain(each) || each.name.text.empty())
      continue;
    if (auto [first, isNew] = functions.try_emplace(each.name.text, &each); !isNew)
      noteDeclaration(diagnostics.error(each.name.span, FunctionRedeclared, each.name.text),
                      first->second->name);
  }
}

void Checker::declare(ast::Variable &variable, Place place) {
  using Kind = ir::Operand::Kind;
  bool isGlobal = place == Place::Global;
  variable.operand =
      isGlobal ? ir::Operand{Kind::Global, globalCount++} : ir::Operand{Kind::Local, localCount++};
  variable.representation = variable.type;
  checkDimensions(variable);
  const ast::Name &name = variable.name;
  if (name.text.empty())
    return;

  auto [first, isNew] = (isGlobal ? globals : locals).try_emplace(name.text, &variable);
  if (!isNew) {
    bool isParameter = !isGlobal && first->second->operand.index < function->parameters.size();
    noteDeclaration(diagnostics.error(name.span,
                                      isParameter ? ParameterRedeclared : VariableRedeclared,
                                      name.text),
                    first->second->name);
  } else if (isGlobal && dialect.functionsClashWithGlobals && functions.contains(name.text)) {
    noteDeclaration(
        diagnostics.error(functions[name.text]->name.span, FunctionNamedAsGlobal, name.text), name);
  } else if (!isGlobal && !dialect.localsHideGlobals && globals.contains(name.text)) {
    Message message = place == Place::Parameter ? ParameterHidesGlobal : LocalHidesGlobal;
    noteDeclaration(diagnostics.error(name.span, message, name.text), globals[name.text]->name);
  }
}

const ast::Variable *Checker::lookUp(const std::string &name) const {
  for (const Scope *scope : {&locals, &globals})
    if (auto entry = scope->find(name); entry != scope->end())
      return entry->second;
  return nullptr;
}

bool Checker::shouldReportUnknown(const ast::Name &name) {
  return !name.text.empty() && !diagnostics.isFull() && !damage.names.contains(name.text) &&
         unknownNames.insert(name.text).second;
}

std::optional<uint32_t> Checker::findInLibrary(const ast::Name &name) const {
  std::optional<uint32_t> index = ir::findBuiltin(name.text);
  return index && ir::builtins()[*index].library == dialect.library ? index : std::nullopt;
}

void Checker::resolve(ast::Access &access) {
  const ast::Name &name = access.name;
  access.variable = lookUp(name.text);
  if (!access.variable && shouldReportUnknown(name))
    reportUnknown(access);
}

void Checker::resolve(ast::Call &call) {
  const ast::Name &name = call.name;
  if (auto entry = functions.find(name.text); entry != functions.end()) {
    call.function = entry->second;
    return;
  }
  call.builtin = findInLibrary(name);
  if (call.builtin || !shouldReportUnknown(name))
    return;
  if (const ast::Variable *variable = lookUp(name.text))
    noteDeclaration(diagnostics.error(name.span, VariableAsFunction, name.text), variable->name);
  else
    reportUnknown(call);
}

} // namespace duck
