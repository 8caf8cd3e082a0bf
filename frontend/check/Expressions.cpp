// This part of the checker finds the type of each expression from the types of its operands.
#include "frontend/check/Checker.h"

#include <algorithm>

namespace duck {

using enum Message;

std::optional<Type> Checker::checkValue(ast::Expr &expr) {
  using Result = std::optional<Type>;
  return expr.type =
             std::visit(ast::Match{
                            [](ast::Invalid &) -> Result { return std::nullopt; },
                            [](ast::Literal &literal) -> Result { return literal.value.type; },
                            [&](ast::Access &access) { return checkAccess(access, expr.span); },
                            [&](ast::Signed &node) { return checkSigned(node); },
                            [&](ast::Chain &chain) { return checkChain(chain); },
                            [&](ast::Call &call) -> Result {
                              Result type = checkCall(call, expr.span);
                              if (type != Type::Void)
                                return type;
                              Diagnostic &error =
                                  diagnostics.error(expr.span, VoidValue, call.name.text);
                              if (call.function)
                                noteDeclaration(error, call.function->name);
                              return std::nullopt;
                            },
                            [&](ast::ArrayLiteral &) -> Result {
                              diagnostics.error(expr.span, RowNotNeeded);
                              return std::nullopt;
                            },
                        },
                        expr.node);
}

std::optional<Type> Checker::checkAccess(ast::Access &access, Span span) {
  resolve(access);
  std::string intName = dialect.nameOf(Type::Int);
  for (ast::Expr &index : access.indexes) {
    if (std::optional<Type> type = checkValue(index); type && *type != Type::Int) {
      Diagnostic &error = diagnostics.error(index.span, BadIndex, intName, dialect.nameOf(*type));
      if (*type == Type::Float)
        error.notes.push_back({diagnostics.text(HintIndexVariable, intName)});
    }
  }
  const ast::Variable *variable = access.variable;
  if (!variable || isDoubtful(variable->name))
    return std::nullopt;
  size_t rank = variable->dimensions.size();
  if (access.indexes.size() == rank)
    return variable->type;

  std::string firstElement = access.name.text;
  for (size_t i = 0; i < std::min(rank, ir::maxRank); i++)
    firstElement += "[0]";
  noteDeclaration(rank == 0 ? diagnostics.error(span, NotAnArray, access.name.text)
                  : access.indexes.empty()
                      ? diagnostics.error(span, ArrayAsValue, access.name.text, firstElement)
                      : diagnostics.error(span, IndexCount, spellWithShape(*variable),
                                          std::to_string(rank),
                                          std::to_string(access.indexes.size())),
                  variable->name);
  return std::nullopt;
}

std::optional<Type> Checker::checkOperator(ast::Operator &operation, Type left, Span leftSpan,
                                           Type right, Span rightSpan) {
  auto resultFor = [&](Type one, Type other) {
    return duck::lookUp(dialect.cube, operation.opcode, one, other);
  };
  if (std::optional<Type> result = resultFor(left, right))
    return operation.type = *result;

  // The operand to blame is one that the operator refuses even beside its own kind.
  std::string spelling = std::string(ir::info(operation.opcode).spelling);
  bool blamesLeft = !resultFor(left, left);
  Span span = blamesLeft ? leftSpan : rightSpan;
  std::string found = dialect.nameOf(blamesLeft ? left : right);
  Diagnostic &error = !blamesLeft && resultFor(right, right)
                          ? diagnostics.error(operation.span, OperandsDiffer, spelling,
                                              dialect.nameOf(left), dialect.nameOf(right))
                      : resultFor(Type::Int, Type::Int)
                          ? diagnostics.error(span, OperandNotNumber, spelling, found)
                          : diagnostics.error(span, OperandNotBool, found);
  auto either = [&](Type type) { return left == type || right == type; };
  if (either(Type::String) && operation.opcode == ir::Opcode::Add)
    error.notes.push_back({diagnostics.text(HintUseCommas)});
  else if (either(Type::String) && either(Type::Char))
    error.notes.push_back({diagnostics.text(HintCharQuotes)});
  return std::nullopt;
}

std::optional<Type> Checker::checkSigned(ast::Signed &node) {
  std::optional<Type> type = checkValue(*node.operand);
  for (size_t i = node.signs.size(); type && i-- > 0;)
    type = checkOperator(node.signs[i], Type::Int, node.signs[i].span, *type, node.operand->span);
  return type;
}

std::optional<Type> Checker::checkChain(ast::Chain &chain) {
  std::optional<Type> left = checkValue(chain.operands[0]);
  for (size_t i = 0; i < chain.operators.size(); i++) {
    ast::Expr &operand = chain.operands[i + 1];
    std::optional<Type> right = checkValue(operand);
    Span leftSpan = chain.operands[0].span.through(chain.operands[i].span);
    left = left && right ? checkOperator(chain.operators[i], *left, leftSpan, *right, operand.span)
                         : std::nullopt;
  }
  return left;
}

/// `print("a is " + a)` is the commonest misuse of a string, and one fix mends the whole item.
void Checker::checkPrinted(ast::Expr &item) {
  auto *sum = item.as<ast::Chain>();
  auto isText = [&](size_t operand) {
    const auto *literal = sum->operands[operand].as<ast::Literal>();
    return literal && literal->value.type == Type::String;
  };
  Fix commas = {diagnostics.text(HintUseCommas)};
  std::optional<Span> firstText;
  bool isBare = sum && item.span.begin == sum->operands.front().span.begin;
  for (size_t i = 0; isBare && i < sum->operators.size(); i++) {
    if (sum->operators[i].opcode != ir::Opcode::Add || (!isText(i) && !isText(i + 1)))
      continue;
    commas.replacements.push_back({{sum->operands[i].span.end, sum->operators[i].span.end}, ","});
    firstText = firstText.value_or(sum->operands[isText(i) ? i : i + 1].span);
  }
  if (!firstText) {
    checkValue(item);
    return;
  }
  diagnostics.error(*firstText, OperandNotNumber, "+", dialect.nameOf(Type::String))
      .fixes.push_back(commas);
  for (ast::Expr &operand : sum->operands)
    checkValue(operand);
}

void Checker::explainConversion(Diagnostic &diagnostic, const ast::Expr &value, Type to,
                                const std::string &retyping) const {
  // Where an int does not go into a float, the value is what should change.
  if (value.type && value.type != Type::Int && canDeclare(*value.type))
    diagnostic.notes.push_back({retyping});
  if (value.type == Type::String && to == Type::Char) {
    if (const auto *literal = value.as<ast::Literal>();
        literal && value.span.end - value.span.begin == 3)
      diagnostic.fixes.push_back(
          {diagnostics.text(HintCharQuotes), {{value.span, "'" + literal->value.text + "'"}}});
    else
      diagnostic.notes.push_back({diagnostics.text(HintCharQuotes)});
  }
  if (const auto *chain = value.as<ast::Chain>();
      chain && to == Type::Int && dialect.cube.data() == exactDivisionCube.data() &&
      std::ranges::count(chain->operators, ir::Opcode::Divide, &ast::Operator::opcode) != 0)
    diagnostic.notes.push_back({diagnostics.text(HintExactDivision, dialect.nameOf(Type::Float))});
  if (value.type != Type::Int || to != Type::Float)
    return;
  if (const auto *literal = value.as<ast::Literal>())
    diagnostic.fixes.push_back(
        diagnostics.replacing(value.span, std::to_string(literal->value.bits) + ".0"));
  else
    diagnostic.notes.push_back({diagnostics.text(HintWriteFloat)});
}

} // namespace duck
