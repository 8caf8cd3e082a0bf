// This part of the checker checks declarations and statements. A statement has no type of its own:
// it has its expressions checked, and then asks whether their types suit the places where they
// stand.
#include "frontend/check/Checker.h"

#include "ir/text/Spelling.h"

namespace duck {

using enum Message;
using std::to_string;

void check(ast::Program &program, const Dialect &dialect,
           const std::vector<std::string> &vocabulary, const Damage &damage,
           Diagnostics &diagnostics) {
  Checker(program, dialect, vocabulary, damage, diagnostics).run();
}

std::string spellWithShape(const ast::Variable &array) {
  return array.name.text + ir::spellDimensions({"", array.type, array.dimensions});
}

void Checker::run() {
  // Every function is declared before any body is checked, so a call may come before its callee.
  declareFunctions();
  checkDeclarations(program.globals, true);
  for (ast::Function &each : program.functions)
    checkFunction(each);
}

void Checker::checkDeclarations(std::vector<ast::Declaration> &declarations, bool areGlobal) {
  for (ast::Declaration &declaration : declarations) {
    for (ast::Variable &variable : declaration.variables)
      declare(variable, areGlobal ? Place::Global : Place::Local);
    if (declaration.value)
      checkStored(*declaration.value, declaration.variables.front());
  }
}

void Checker::checkDimensions(const ast::Variable &variable) {
  if (variable.dimensions.size() > ir::maxRank) {
    diagnostics.error(variable.name.span, TooManyDimensions);
    return;
  }
  // The product stops just past the limit, so that huge dimensions cannot overflow it.
  int64_t length = 1;
  for (int64_t dimension : variable.dimensions)
    length = std::min(length * std::min(dimension, ir::maxArrayLength + 1), ir::maxArrayLength + 1);
  if (length == 0)
    diagnostics.error(variable.name.span, EmptyDimension);
  if (length > ir::maxArrayLength)
    diagnostics.error(variable.name.span, ArrayTooLarge, variable.name.text);
}

void Checker::checkFunction(ast::Function &checked) {
  function = &checked;
  locals = Scope();
  localCount = 0;
  unknownNames.clear();
  for (ast::Variable &parameter : checked.parameters)
    declare(parameter, Place::Parameter);
  checkDeclarations(checked.locals, false);
  checkBlock(checked.body);
}

void Checker::checkBlock(ast::Block &block) {
  for (ast::Statement &statement : block.statements)
    if (!diagnostics.isFull())
      checkStatement(statement);
}

void Checker::checkStatement(ast::Statement &statement) {
  std::visit(
      ast::Match{
          [&](ast::Assignment &node) { checkAssignment(node); },
          [&](ast::ExpressionStatement &node) {
            auto *call = node.value.as<ast::Call>();
            node.value.type = call ? checkCall(*call, node.value.span) : checkValue(node.value);
            if (call && dialect.mustUseResults &&
                node.value.type.value_or(Type::Void) != Type::Void)
              noteDeclaration(diagnostics.error(call->name.span, UnusedResult, call->name.text),
                              call->function->name);
          },
          [&](ast::Return &node) { checkReturn(node, statement.span); },
          [&](ast::Print &node) {
            for (ast::Expr &item : node.items)
              checkPrinted(item);
          },
          [&](ast::Read &node) {
            for (ast::Expr &target : node.targets)
              checkValue(target);
          },
          [&](ast::If &node) {
            checkCondition(node.condition);
            checkBlock(node.then);
            if (node.otherwise)
              checkBlock(*node.otherwise);
            // After a syntax error, the `else` may be there but have been skipped.
            else if (dialect.needsElse && damage.spans.empty())
              diagnostics.error({statement.span.begin, node.condition.span.end + 1}, MissingElse)
                  .fixes.push_back(
                      diagnostics.replacing(node.then.closingBrace.after(), " else { }"));
          },
          [&](ast::Loop &node) {
            checkBlock(node.start);
            checkCondition(node.condition);
            checkBlock(node.step);
            checkBlock(node.body);
          },
          [&](ast::CountedLoop &node) { checkCountedLoop(node); },
      },
      statement.node);
}

void Checker::checkAssignment(ast::Assignment &assignment) {
  auto &target = std::get<ast::Access>(assignment.target.node);
  if (assignment.value.as<ast::ArrayLiteral>() && target.indexes.empty()) {
    resolve(target);
    if (target.variable && !isDoubtful(target.variable->name))
      checkArrayLiteral(assignment.value, *target.variable, 0);
    return;
  }
  if (!checkValue(assignment.target)) {
    // In `a = b`, one complaint about whole arrays is enough.
    if (!target.variable || !target.variable->isArray() || !assignment.value.as<ast::Access>())
      checkValue(assignment.value);
    return;
  }
  if (target.variable->isConstant)
    noteDeclaration(diagnostics.error(target.name.span, AssignToConstant, target.name.text),
                    target.variable->name);
  checkStored(assignment.value, *target.variable);
}

void Checker::checkArrayLiteral(ast::Expr &value, const ast::Variable &array, size_t depth) {
  if (depth == array.dimensions.size()) {
    checkStored(value, array);
    return;
  }
  std::string wanted = to_string(array.dimensions[depth]);
  auto *literal = value.as<ast::ArrayLiteral>();
  if (!literal) {
    diagnostics.error(value.span, RowNeeded, spellWithShape(array), wanted);
    return;
  }
  // For `[1, 2]` where rows are wanted, one complaint about the first item is enough.
  bool lacksLevel =
      depth + 1 < array.dimensions.size() && !literal->items[0].as<ast::ArrayLiteral>();
  if (std::ssize(literal->items) != array.dimensions[depth])
    diagnostics.error(value.span, RowLength, spellWithShape(array), wanted,
                      to_string(literal->items.size()));
  else if (lacksLevel)
    checkArrayLiteral(literal->items[0], array, depth + 1);
  else
    for (ast::Expr &item : literal->items)
      checkArrayLiteral(item, array, depth + 1);
}

void Checker::checkStored(ast::Expr &value, const ast::Variable &variable) {
  std::optional<Type> type = checkValue(value);
  if (!type || dialect.converts(*type, variable.type))
    return;
  Diagnostic &error = diagnostics.error(value.span, BadAssignment, variable.name.text,
                                        dialect.nameOf(variable.type), dialect.nameOf(*type));
  explainConversion(
      error, value, variable.type,
      diagnostics.text(HintRetypeVariable, variable.name.text, dialect.nameOf(*type)));
  noteDeclaration(error, variable.name);
}

void Checker::checkReturn(ast::Return &statement, Span span) {
  const ast::Name &name = function->name;
  std::optional<Type> type = statement.value ? checkValue(*statement.value) : std::nullopt;
  if (isDoubtful(name))
    return;
  auto retyping = [&](Type result) {
    return diagnostics.text(HintRetypeResult, name.text, dialect.nameOf(result),
                            dialect.nameOf(function->result));
  };
  if (function->result == Type::Void) {
    if (!statement.value || dialect.dropsReturnedValue)
      return;
    Diagnostic &error = diagnostics.error(span, ReturnInVoid, name.text);
    // In a function that ends with no result, C's `return 0;` only means to leave.
    const ast::Statement &last = function->body.statements.back();
    bool endsWithResult =
        !program.isMain(*function) &&
        (last.as<ast::Return>() || (last.as<ast::If>() && last.as<ast::If>()->otherwise));
    if (const auto *literal = statement.value->as<ast::Literal>();
        !endsWithResult && literal && literal->value.type == Type::Int && literal->value.bits == 0)
      error.fixes.push_back(diagnostics.replacing(span, dialect.word("return") + ";"));
    else if (type && canDeclare(*type) && !program.isMain(*function))
      error.notes.push_back({retyping(*type)});
    noteDeclaration(error, name);
  } else if (!statement.value) {
    noteDeclaration(
        diagnostics.error(span, EmptyReturn, name.text, dialect.nameOf(function->result)), name);
  } else if (type && !dialect.converts(*type, function->result)) {
    Diagnostic &error = diagnostics.error(statement.value->span, BadReturn, name.text,
                                          dialect.nameOf(function->result), dialect.nameOf(*type));
    explainConversion(error, *statement.value, function->result, retyping(*type));
    noteDeclaration(error, name);
  }
}

void Checker::checkCondition(ast::Expr &condition) {
  if (std::optional<Type> type = checkValue(condition); type && !dialect.conditions.contains(*type))
    diagnostics.error(condition.span, BadCondition, dialect.nameOf(*type));
}

void Checker::checkCountedLoop(ast::CountedLoop &loop) {
  checkAssignment(loop.start);
  checkValue(loop.limit);
  for (const ast::Expr *part : {&loop.start.target, &loop.limit}) {
    if (part->type && *part->type != Type::Int && *part->type != Type::Float) {
      diagnostics.error(part->span, CountNotNumber, dialect.nameOf(*part->type));
      break;
    }
  }
  checkBlock(loop.body);
}

} // namespace duck
