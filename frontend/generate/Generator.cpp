// This file builds the function directory, and generates the statements that do not jump.
#include "frontend/generate/Generator.h"

#include "frontend/ast/Walk.h"

namespace duck {
namespace {

void flatten(const ast::Expr &expr, std::vector<const ast::Expr *> &items) {
  if (expr.as<ast::ArrayLiteral>())
    ast::forEachChild(expr, [&](const ast::Expr &child) { flatten(child, items); });
  else
    items.push_back(&expr);
}

} // namespace

ir::Program generateQuadruples(const ast::Program &tree, const Source &source,
                               const Dialect &dialect, ir::Language language, StepLog *log) {
  return Generator(source, dialect, log).generate(tree, language);
}

//     void f() { body }        body
//                              (ENDFUNC, _, _, _)
//     main { body }            the initial values of the globals
//                              body
//                              (END, _, _, _)
ir::Program Generator::generate(const ast::Program &tree, ir::Language language) {
  program.name = tree.name.text;
  program.sourceName = source.name();
  program.language = language;
  program.words = {dialect.word("true"), dialect.word("false"), dialect.word("unset")};
  ast::forEachVariable(tree.globals,
                       [&](const ast::Variable &each) { declare(each, program.globals); });

  // The whole directory comes first, since a function may call a later one.
  for (const ast::Function &each : tree.functions) {
    ir::Function entry = {each.name.text, each.representation,
                          static_cast<uint32_t>(each.parameters.size())};
    entry.position = source.position(each.name.span);
    for (const ast::Variable &parameter : each.parameters)
      declare(parameter, entry.locals);
    ast::forEachVariable(each.locals,
                         [&](const ast::Variable &local) { declare(local, entry.locals); });
    program.functions.push_back(std::move(entry));
  }

  for (const ast::Function &each : tree.functions) {
    function = tree.isMain(each) ? nullptr : &each;
    quads.beginFunction(each.index);
    if (log)
      log->follow(stacks, each.index);
    if (!function)
      initialise(tree.globals);
    initialise(each.locals);
    generate(each.body);
    quads.emit(function ? Opcode::EndFunction : Opcode::End, {}, {}, {}, each.body.closingBrace);
  }
  return std::move(program);
}

void Generator::declare(const ast::Variable &variable, std::vector<ir::Variable> &table) const {
  table.push_back({variable.name.text, variable.representation, variable.dimensions,
                   source.position(variable.name.span)});
}

//     var a, b: int = e;       e
//                              (=, t0, _, a)
//                              (=, t0, _, b)
void Generator::initialise(const std::vector<ast::Declaration> &declarations) {
  for (const ast::Declaration &declaration : declarations) {
    if (!declaration.value)
      continue;
    Span span = declaration.value->span;
    Operand initial = value(*declaration.value);
    for (const ast::Variable &variable : declaration.variables)
      quads.emit(Opcode::Assign, quads.convert(initial, variable.representation, span), {},
                 variable.operand, span);
  }
}

void Generator::generate(const ast::Block &block) {
  for (const ast::Statement &statement : block.statements)
    std::visit([&](const auto &node) { generate(node, statement.span); }, statement.node);
}

//     a = e;                   e
//                              (=, t0, _, a)
//
//     v[i] = e;                (VERIF, v, i, t0)
//                              e
//                              (STORE, t1, _, t0)
void Generator::generate(const ast::Assignment &assignment, Span /*span*/) {
  const auto &target = std::get<ast::Access>(assignment.target.node);
  if (assignment.value.as<ast::ArrayLiteral>()) {
    assignArrayLiteral(*target.variable, assignment.value);
    return;
  }
  Operand place = storage(target);
  Operand stored = valueAs(assignment.value, target.variable->representation);
  quads.emit(target.indexes.empty() ? Opcode::Assign : Opcode::Store, stored, {}, place,
             stored.isVariable() ? assignment.value.span : assignment.target.span);
}

// Every item is computed before any is stored, so `v = [v[1], v[0]]` swaps.
//
//     v = [a, 7];              (=, a, _, t0)
//                              (VERIF, v, 0, t1)
//                              (STORE, t0, _, t1)
//                              (VERIF, v, 1, t2)
//                              (STORE, 7, _, t2)
void Generator::assignArrayLiteral(const ast::Variable &array, const ast::Expr &literal) {
  std::vector<const ast::Expr *> items;
  flatten(literal, items);
  std::vector<Operand> values;
  values.reserve(items.size());
  for (const ast::Expr *item : items)
    values.push_back(captured(valueAs(*item, array.type), item->span));

  for (int64_t offset = 0; offset < std::ssize(items); offset++) {
    Span span = items[offset]->span;
    Operand address = array.operand;
    int64_t stride = std::ssize(items);
    for (int64_t size : array.dimensions) {
      stride /= size;
      address = quads.compute(Opcode::Verify, address,
                              quads.constant({Type::Int, offset / stride % size}), span);
    }
    quads.emit(Opcode::Store, values[offset], {}, address, span);
  }
}

// A value that nothing uses is still computed, since that can fail.
void Generator::generate(const ast::ExpressionStatement &statement, Span /*span*/) {
  if (const auto *node = statement.value.as<ast::Call>())
    call(*node, statement.value.span, false);
  else
    captured(value(statement.value), statement.value.span);
}

//     return e;                e
//                              (RETURN, t0, _, _)
void Generator::generate(const ast::Return &exit, Span span) {
  if (exit.value && function && function->result != Type::Void) {
    quads.emit(Opcode::Return, valueAs(*exit.value, function->representation), {}, {},
               exit.value->span);
    return;
  }
  if (exit.value)
    captured(value(*exit.value), exit.value->span);
  quads.emit(function ? Opcode::Return : Opcode::End, {}, {}, {}, span);
}

} // namespace duck
