// Declarations and statements.
#include "frontend/generate/Generator.h"

#include "frontend/ast/Walk.h"

namespace duck {
namespace {

void flatten(const ast::Expr &expr, std::vector<const ast::Expr *> &items) {
  if (expr.as<ast::Rows>())
    ast::forEachChild(expr, [&](const ast::Expr &child) { flatten(child, items); });
  else
    items.push_back(&expr);
}

bool callsFunction(const ast::Expr &whole) {
  bool found = false;
  ast::forEachExpr(whole, [&](const ast::Expr &expr) {
    found |= expr.as<ast::Call>() && expr.as<ast::Call>()->function;
  });
  return found;
}

} // namespace

ir::Program Generator::generate(const ast::Program &tree, ir::Language language) {
  program.name = tree.name.text;
  program.sourceName = source.name();
  program.language = language;
  program.words = {std::string(dialect.words[0]), std::string(dialect.words[1]),
                   std::string(dialect.words[2])};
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

void Generator::generate(const ast::Assignment &assignment, Span /*span*/) {
  const auto &target = std::get<ast::Access>(assignment.target.node);
  if (assignment.value.as<ast::Rows>()) {
    assignRows(*target.variable, assignment.value);
    return;
  }
  Operand place = storage(target);
  Operand stored = valueAs(assignment.value, target.variable->representation);
  quads.emit(target.indexes.empty() ? Opcode::Assign : Opcode::Store, stored, {}, place,
             stored.isVariable() ? assignment.value.span : assignment.target.span);
}

void Generator::assignRows(const ast::Variable &array, const ast::Expr &rows) {
  std::vector<const ast::Expr *> items;
  flatten(rows, items);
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

void Generator::generate(const ast::Evaluation &evaluation, Span /*span*/) {
  if (const auto *node = evaluation.value.as<ast::Call>())
    call(*node, evaluation.value.span, false);
  else
    captured(value(evaluation.value), evaluation.value.span);
}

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

void Generator::generate(const ast::Print &print, Span span) {
  using enum LineBreaks;
  LineBreaks breaks = dialect.lineBreaks;
  if (breaks == Gathered) {
    printGathered(print, span);
    return;
  }
  auto put = [&](Operand operand, Span at) { quads.emit(Opcode::Print, {}, {}, operand, at); };
  for (const ast::Expr &item : print.items) {
    if (breaks == Spaced && &item != print.items.data())
      put(quads.text(" "), item.span);
    Operand printed = value(item);
    // Where a comparison is an int, it stays a bool until something needs the number.
    if (item.type == Type::Int && quads.typeOf(printed) == Type::Bool)
      printed = quads.convert(printed, Type::Int, item.span);
    put(printed, item.span);
    if (breaks == AfterItem)
      put(quads.text("\n"), item.span);
  }
  if (breaks == AfterStatement || breaks == Spaced)
    put(quads.text("\n"), span);
}

void Generator::printGathered(const ast::Print &print, Span span) {
  size_t lastCall = 0;
  for (size_t i = 0; i < print.items.size(); i++)
    lastCall = callsFunction(print.items[i]) ? i : lastCall;

  std::vector<Operand> gathered;
  for (const ast::Expr &item : print.items) {
    const auto *access = item.as<ast::Access>();
    Operand operand = access ? storage(*access) : value(item);
    // A later item's function could change this one.
    if (access && gathered.size() < lastCall) {
      Operand copy = quads.addHiddenLocal(access->name.text, access->variable->type);
      quads.emit(Opcode::Copy, operand, {}, copy, item.span);
      operand = copy;
    }
    gathered.push_back(access ? operand : captured(operand, item.span));
  }
  for (size_t i = 0; i < gathered.size(); i++)
    quads.emit(print.items[i].as<ast::Access>() ? Opcode::Show : Opcode::Print, {}, {}, gathered[i],
               print.items[i].span);
  quads.emit(Opcode::EndLine, {}, {}, {}, span);
}

void Generator::generate(const ast::Read &read, Span /*span*/) {
  for (const ast::Expr &target : read.targets) {
    const ast::Variable &variable = *std::get<ast::Access>(target.node).variable;
    quads.emit(Opcode::Read, {}, {}, variable.operand, target.span);
  }
}

uint32_t Generator::jumpOn(Opcode opcode, const ast::Expr &condition, uint32_t target) {
  return quads.jump(opcode, valueAs(condition, Type::Bool), condition.span, target);
}

void Generator::generate(const ast::If &branch, Span /*span*/) {
  uint32_t pending = jumpOn(Opcode::GotoIfFalse, branch.condition);
  generate(branch.then);
  if (branch.otherwise) {
    uint32_t toEnd = quads.jump(Opcode::Goto, {}, branch.then.closingBrace);
    quads.land(pending);
    generate(*branch.otherwise);
    pending = toEnd;
  }
  quads.land(pending);
}

void Generator::generate(const ast::Loop &loop, Span /*span*/) {
  generate(loop.start);
  uint32_t top = quads.nextNumber();
  if (!loop.testsFirst) {
    generate(loop.body);
    jumpOn(Opcode::GotoIfTrue, loop.condition, top);
    return;
  }
  uint32_t exit = jumpOn(Opcode::GotoIfFalse, loop.condition);
  generate(loop.body);
  generate(loop.step);
  quads.jump(Opcode::Goto, {}, loop.condition.span, top);
  quads.land(exit);
}

void Generator::generate(const ast::Count &count, Span span) {
  generate(count.start, span);
  Span at = count.start.target.span;
  Operand counter = value(count.start.target);
  Operand limit = value(count.limit);
  // `+n` is no plain variable, though it needs no quadruple.
  if (!limit.isConstant() && !count.limit.as<ast::Access>()) {
    Operand kept = quads.addHiddenLocal("limit", quads.typeOf(limit));
    quads.emit(Opcode::Assign, limit, {}, kept, count.limit.span);
    limit = kept;
  }
  uint32_t top = quads.nextNumber();
  Operand goesOn = operate(Opcode::LessOrEqual, counter, limit, count.limit.span);
  uint32_t exit = quads.jump(Opcode::GotoIfFalse, goesOn, count.limit.span);
  generate(count.body);
  Operand next = operate(Opcode::Add, counter, quads.constant({Type::Int, 1}), at);
  quads.emit(Opcode::Assign, next, {}, counter, at);
  quads.jump(Opcode::Goto, {}, at, top);
  quads.land(exit);
}

} // namespace duck
