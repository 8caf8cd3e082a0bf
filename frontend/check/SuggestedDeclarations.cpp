// This part of the checker works out the declaration that an undeclared name needs, from what is
// stored in it and where it is read:
//
//     r = $raiz(n);        flotante r;         c == 'y'         char c;
//     v[i] = 1;            entero v[10];       $media(w)        flotante w[10];
#include "frontend/ast/Walk.h"
#include "frontend/check/Uses.h"

#include <algorithm>
#include <utility>

namespace duck {

using enum Message;

/// An example gives an array this length where its uses tell none.
constexpr int64_t someLength = 10;

static bool names(const ast::Expr &expr, const ast::Name &name) {
  return expr.as<ast::Access>() && expr.as<ast::Access>()->name.text == name.text;
}

/// The expression may not have been checked yet, so this finds its type again and reports nothing.
/// The undeclared name counts as an int, which any other number overrules.
std::optional<Type> Checker::guessType(const ast::Expr &expr, const ast::Name &undeclared) const {
  if (const auto *literal = expr.as<ast::Literal>())
    return literal->value.type;
  if (const auto *access = expr.as<ast::Access>()) {
    if (const ast::Variable *variable = lookUp(access->name.text))
      return variable->type;
    return names(expr, undeclared) ? std::optional(Type::Int) : std::nullopt;
  }
  if (const auto *call = expr.as<ast::Call>()) {
    if (auto entry = functions.find(call->name.text); entry != functions.end())
      return entry->second->result;
    std::optional<uint32_t> builtin = findInLibrary(call->name);
    return builtin ? std::optional(ir::builtins()[*builtin].result) : std::nullopt;
  }
  if (const auto *node = expr.as<ast::Signed>())
    return guessType(*node->operand, undeclared);
  const auto *chain = expr.as<ast::Chain>();
  std::optional<Type> left = chain ? guessType(chain->operands[0], undeclared) : std::nullopt;
  for (size_t i = 0; left && i < chain->operators.size(); i++) {
    std::optional<Type> right = guessType(chain->operands[i + 1], undeclared);
    left = right ? duck::lookUp(dialect.cube, chain->operators[i].opcode, *left, *right) : right;
  }
  return left;
}

/// Notes what the expression needs of the name, if that is one of its own operands or arguments.
void Checker::noteNeeds(const ast::Expr &expr, const ast::Name &name, Uses &uses) const {
  if (const auto *access = expr.as<ast::Access>(); names(expr, name)) {
    uses.places.push_back(access->name.span);
    if (uses.dimensions.empty() && access->indexes.size() <= ir::maxRank)
      uses.dimensions.assign(access->indexes.size(), someLength);
    for (size_t i = 0; i < access->indexes.size() && i < uses.dimensions.size(); i++)
      if (const auto *index = access->indexes[i].as<ast::Literal>();
          index && index->value.type == Type::Int && index->value.bits < ir::maxArrayLength)
        uses.dimensions[i] = std::max(uses.dimensions[i], index->value.bits + 1);
  } else if (const auto *chain = expr.as<ast::Chain>()) {
    auto isIt = [&](const ast::Expr &operand) { return names(operand, name); };
    if (ir::isLogic(chain->operators[0].opcode) || std::ranges::none_of(chain->operands, isIt))
      return;
    for (const ast::Expr &operand : chain->operands)
      uses.wanted = uses.wanted.with(guessType(operand, name).value_or(Type::Int));
  } else if (const auto *call = expr.as<ast::Call>()) {
    auto callee = functions.find(call->name.text);
    std::optional<uint32_t> builtin = findInLibrary(call->name);
    for (size_t i = 0; i < call->arguments.size(); i++) {
      if (!names(call->arguments[i], name))
        continue;
      if (callee != functions.end() && i < callee->second->parameters.size()) {
        const ast::Variable &parameter = callee->second->parameters[i];
        uses.wanted = uses.wanted.with(parameter.type);
        if (parameter.isArray())
          uses.dimensions = parameter.dimensions;
      } else if (builtin && i < ir::builtins()[*builtin].parameters.size() &&
                 ir::builtins()[*builtin].parameters[i] == ir::ParameterKind::Array) {
        uses.wanted = uses.wanted.with(Type::Float);
        if (uses.dimensions.empty())
          uses.dimensions = {someLength};
      }
    }
  }
}

Checker::Uses Checker::usesOf(const ast::Name &name) const {
  Uses uses;
  auto noteStore = [&](const ast::Assignment &assignment) {
    if (names(assignment.value, name))
      uses.wanted = uses.wanted.with(guessType(assignment.target, name).value_or(Type::Int));
    if (!names(assignment.target, name))
      return;
    if (assignment.target.span == name.span)
      uses.firstStore = &assignment;
    // A list gives the dimensions, and its last row stands for the types of all.
    std::vector<int64_t> dimensions;
    const ast::Expr *value = &assignment.value;
    for (; value->as<ast::ArrayLiteral>(); value = &value->as<ast::ArrayLiteral>()->items.back())
      dimensions.push_back(std::ssize(value->as<ast::ArrayLiteral>()->items));
    if (!dimensions.empty())
      uses.dimensions = dimensions;
    uses.stored.push_back(value);
  };
  if (!function)
    return uses;
  ast::forEachStatement(function->body, [&](const ast::Statement &statement) {
    if (const auto *assignment = statement.as<ast::Assignment>())
      noteStore(*assignment);
    else if (const auto *counted = statement.as<ast::CountedLoop>())
      noteStore(counted->start);
    ast::forEachChild(statement, [&](const ast::Expr &whole) {
      uses.isPrintedAlone |= statement.as<ast::Print>() && whole.span == name.span;
      uses.startsStatement |=
          statement.as<ast::ExpressionStatement>() && whole.span.begin == name.span.begin;
      if (statement.as<ast::Return>() && names(whole, name))
        uses.wanted = uses.wanted.with(function->result);
      ast::forEachExpr(whole, [&](const ast::Expr &expr) { noteNeeds(expr, name, uses); });
    });
  });
  return uses;
}

bool Checker::canDeclare(Type type) const {
  return std::ranges::count(vocabulary, dialect.nameOf(type)) != 0 && type != Type::Void &&
         (type != Type::String || dialect.forms.contains(Form::StringValue));
}

void Checker::suggestDeclaration(Diagnostic &error, const ast::Name &name, const Uses &uses) const {
  // The declaration is only written for the user if the values that are stored leave no doubt.
  bool isSure = uses.firstStore && uses.dimensions.empty();
  std::vector<Type> stored;
  for (const ast::Expr *value : uses.stored) {
    std::optional<Type> type = guessType(*value, name);
    if (type)
      stored.push_back(*type);
    // A quotient may be meant to keep its decimals, and a built-in's result to lose them.
    isSure &= type.has_value();
    ast::forEachExpr(*value, [&](const ast::Expr &expr) {
      if (const auto *chain = expr.as<ast::Chain>())
        isSure &=
            std::ranges::count(chain->operators, ir::Opcode::Divide, &ast::Operator::opcode) == 0;
      isSure &= !expr.as<ast::Call>() || functions.contains(expr.as<ast::Call>()->name.text);
    });
  }
  Type type = Type::Int;
  for (Type wider : {Type::Bool, Type::Int, Type::Float, Type::Char, Type::String})
    if (stored.empty() ? uses.wanted.contains(wider) : std::ranges::count(stored, wider) != 0)
      type = wider;
  // `$leer()` gives a character as a number.
  if (!isSure && uses.wanted.contains(Type::Char))
    type = Type::Char;
  if (!canDeclare(type))
    return;

  std::string typeName = dialect.nameOf(type);
  std::string declared = spellWithShape({name, type, uses.dimensions});
  std::string example = dialect.syntax->writesTypesLast ? declared + ": " + typeName + ";"
                                                        : typeName + " " + declared + ";";
  error.notes.push_back({diagnostics.text(HintDeclare, dialect.syntax->mainIsFunction
                                                           ? example
                                                           : dialect.word("var") + " " + example)});
  if (!isSure)
    return;
  // In every language, a name can join another of its type after a comma.
  for (const std::vector<ast::Declaration> *scope :
       {&function->locals, &std::as_const(program.globals)}) {
    for (const ast::Declaration &declaration : *scope) {
      const ast::Variable &last = declaration.variables.back();
      if (last.type == type && !declaration.value && !last.isArray()) {
        error.fixes.push_back({diagnostics.text(FixDeclare, last.name.text),
                               {{last.name.span.after(), ", " + name.text}}});
        return;
      }
    }
    if (!program.isMain(*function))
      return;
  }
}

} // namespace duck
