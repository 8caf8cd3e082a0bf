// This part of the checker checks calls, to the program's functions and to built-ins.
#include "frontend/check/Checker.h"
#include "frontend/diagnostics/Usage.h"
#include "frontend/rules/Colors.h"

#include <algorithm>

namespace duck {

using enum Message;

static bool isWholeNumber(const ast::Expr &expr) {
  const auto *literal = expr.as<ast::Literal>();
  return literal && literal->value.type == Type::Int;
}

std::optional<Type> Checker::checkCall(ast::Call &call, Span span) {
  resolve(call);
  if (call.builtin) {
    const ir::Builtin &builtin = ir::builtins()[*call.builtin];
    if (checkArgumentCount(call, span, builtin.parameters.size())) {
      checkBuiltinArguments(call);
      return builtin.result;
    }
  } else if (call.function && !isDoubtful(call.function->name) &&
             checkArgumentCount(call, span, call.function->parameters.size())) {
    for (size_t i = 0; i < call.arguments.size(); i++)
      checkArgument(call.arguments[i], call.function->parameters[i]);
    return call.function->result;
  }
  // With no parameters to go by, a bare name may be meant as a whole array.
  for (ast::Expr &argument : call.arguments) {
    if (auto *access = argument.as<ast::Access>(); access && access->indexes.empty())
      resolve(*access);
    else
      checkValue(argument);
  }
  return std::nullopt;
}

bool Checker::checkArgumentCount(const ast::Call &call, Span span, size_t wanted) {
  if (call.arguments.size() == wanted)
    return true;
  auto counted = [&](size_t count) {
    return diagnostics.text(count == 1 ? OneArgument : Arguments, std::to_string(count));
  };
  std::string name = std::string(dialect.syntax->callSigil) + call.name.text;
  Diagnostic &error = diagnostics.error(span, ArgumentCount, name, counted(wanted),
                                        std::to_string(call.arguments.size()));
  // `f(2,5)` may mean 2.5. With three digits after it, the comma more likely parts two numbers.
  if (wanted == 1 && call.arguments.size() == 2 &&
      std::ranges::all_of(call.arguments, isWholeNumber)) {
    Span comma = {call.arguments[0].span.end, call.arguments[1].span.begin};
    if (comma.end == comma.begin + 1 && call.arguments[1].span.end - comma.end < 3)
      error.fixes.push_back({diagnostics.text(HintDecimalPoint), {{comma, "."}}});
  }
  if (!call.builtin) {
    noteDeclaration(error, call.function->name);
    return false;
  }
  error.notes.push_back(usageOf(*call.builtin, dialect, diagnostics));
  if (const auto *target = wanted == 0 && call.arguments.size() == 1
                               ? call.arguments[0].as<ast::Access>()
                               : nullptr) {
    Span given = call.arguments[0].span;
    error.fixes.push_back(
        {diagnostics.text(FixReplace, target->name.text + " = " + name + "()"),
         {{{span.begin, given.begin}, ""}, {{given.end, span.end}, " = " + name + "()"}}});
  }
  return false;
}

const ast::Variable *Checker::checkArrayArgument(ast::Expr &argument, const Diagnostic &otherwise) {
  auto *access = argument.as<ast::Access>();
  if (access && access->indexes.empty()) {
    resolve(*access);
    if (!access->variable || isDoubtful(access->variable->name))
      return nullptr;
    if (access->variable->isArray())
      return access->variable;
  } else if (!checkValue(argument)) {
    return nullptr;
  }
  Diagnostic &error = diagnostics.report(otherwise);
  // A beginner may pass the whole array as `v[5]`, the way it was declared.
  if (access && access->variable && access->variable->isArray()) {
    Span indexes = {access->name.span.end, argument.span.end};
    error.notes.push_back({diagnostics.text(HintOneElement, access->name.text)});
    error.fixes.push_back(diagnostics.replacing(indexes, ""));
  }
  return nullptr;
}

void Checker::checkArgument(ast::Expr &argument, const ast::Variable &parameter) {
  if (parameter.isArray()) {
    Diagnostic wrong = diagnostics.make(argument.span, ArrayNeeded, spellWithShape(parameter));
    noteDeclaration(wrong, parameter.name);
    const ast::Variable *array = checkArrayArgument(argument, wrong);
    if (array && array->dimensions != parameter.dimensions)
      noteDeclaration(diagnostics.report(wrong), array->name);
    return;
  }
  std::optional<Type> type = checkValue(argument);
  if (!type || dialect.converts(*type, parameter.type))
    return;
  Diagnostic &error = diagnostics.error(argument.span, BadArgument, parameter.name.text,
                                        dialect.nameOf(parameter.type), dialect.nameOf(*type));
  explainConversion(
      error, argument, parameter.type,
      diagnostics.text(HintRetypeVariable, parameter.name.text, dialect.nameOf(*type)));
  noteDeclaration(error, parameter.name);
}

void Checker::checkBuiltinArguments(ast::Call &call) {
  const ir::Builtin &builtin = ir::builtins()[call.builtin.value_or(0)];
  const ast::Variable *firstArray = nullptr;
  for (size_t i = 0; i < call.arguments.size(); i++) {
    ast::Expr &argument = call.arguments[i];
    if (builtin.parameters[i] == ir::ParameterKind::Color) {
      checkColor(argument);
    } else if (builtin.parameters[i] == ir::ParameterKind::Array) {
      Diagnostic wrong = diagnostics.make(argument.span, VectorNeeded);
      wrong.notes.push_back(usageOf(*call.builtin, dialect, diagnostics));
      const ast::Variable *array = checkArrayArgument(argument, wrong);
      if (array && array->dimensions.size() != 1)
        noteDeclaration(diagnostics.report(wrong), array->name);
      else if (array && firstArray && array->dimensions != firstArray->dimensions)
        diagnostics.error(argument.span, LengthsDiffer, spellWithShape(*firstArray),
                          spellWithShape(*array));
      else
        firstArray = array;
    } else if (std::optional<Type> type = checkValue(argument);
               type && !dialect.converts(*type, Type::Float)) {
      diagnostics.error(argument.span, OperandNotNumber, call.name.text, dialect.nameOf(*type));
    }
  }
  if (std::optional<uint32_t> onInts = ir::findBuiltin(call.name.text + ".int"))
    if (std::ranges::none_of(call.arguments,
                             [](const ast::Expr &each) { return each.type == Type::Float; }))
      call.builtin = onInts;
}

/// Replaces the colour's name with its number.
void Checker::checkColor(ast::Expr &argument) {
  auto *literal = argument.as<ast::Literal>();
  if (!literal)
    return;
  const std::string name = literal->value.text;
  if (std::optional<int64_t> rgb = findColor(name)) {
    literal->value = {Type::Int, *rgb};
    argument.type = Type::Int;
    return;
  }
  Diagnostic &error = diagnostics.error(argument.span, UnknownColor, name);
  if (std::optional<std::string> closest = closestColorName(name))
    error.fixes.push_back(
        {diagnostics.text(DidYouMean, *closest), {{argument.span, '"' + *closest + '"'}}});
}

} // namespace duck
