// This part of the checker reports a name that is not declared, and guesses what was meant: a
// misspelt name, another function's variable, another language's keyword, or a new variable.
#include "frontend/ast/Walk.h"
#include "frontend/check/Checker.h"
#include "frontend/diagnostics/ForeignWords.h"
#include "frontend/rules/Synonyms.h"

#include <algorithm>
#include <utility>

namespace duck {

using enum Message;

/// This records what the current function does with one name.
struct Checker::Uses {
  std::vector<Span> places;
  bool isPrintedAlone = false;
  /// This is the name's first use, if that is an assignment to it.
  const ast::Assignment *firstStore = nullptr;
  std::vector<const ast::Expr *> stored;
};

Checker::Uses Checker::usesOf(const ast::Name &name) const {
  Uses uses;
  auto isIt = [&](const ast::Expr &expr) {
    return expr.as<ast::Access>() && expr.as<ast::Access>()->name.text == name.text;
  };
  auto noteStore = [&](const ast::Assignment &assignment) {
    if (!isIt(assignment.target))
      return;
    uses.stored.push_back(&assignment.value);
    if (assignment.target.span == name.span)
      uses.firstStore = &assignment;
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
      ast::forEachExpr(whole, [&](const ast::Expr &expr) {
        if (isIt(expr))
          uses.places.push_back(expr.as<ast::Access>()->name.span);
      });
    });
  });
  return uses;
}

void Checker::reportUnknown(const ast::Access &access) {
  const ast::Name &name = access.name;
  const Uses uses = usesOf(name);
  if (auto entry = functions.find(name.text); entry != functions.end()) {
    reportFunctionAsVariable(name, *entry->second, uses.firstStore);
    return;
  }
  Diagnostic &error = diagnostics.error(name.span, UndeclaredVariable, name.text);
  bool isElsewhere = false;
  for (const ast::Function &other : program.functions) {
    auto look = [&](const ast::Variable &variable) {
      if (variable.name.text != name.text || &other == function || std::exchange(isElsewhere, true))
        return;
      error.message = diagnostics.text(OtherFunctionsVariable, name.text, other.name.text);
      noteDeclaration(error, variable.name);
    };
    std::ranges::for_each(other.parameters, look);
    ast::forEachVariable(other.locals, look);
  }
  if (isElsewhere && !uses.firstStore) {
    error.notes.push_back({diagnostics.text(HintShare)});
    return;
  }
  if (!isElsewhere)
    suggest(error, name, false);
  if (!error.fixes.empty()) {
    Fix &renaming = error.fixes.front();
    const std::string other = renaming.replacements.front().text;
    // A name that is assigned and then read, while the similar name is in use too, is no
    // misspelling but a variable of its own.
    bool isOwn = uses.firstStore && uses.places.size() > 1 &&
                 lowerCase(other) != lowerCase(name.text) && !usesOf({other, {}}).stored.empty();
    if (!isOwn) {
      for (Span place : uses.places)
        if (place.begin > name.span.begin)
          renaming.replacements.push_back({place, other});
      std::ranges::sort(renaming.replacements, {},
                        [](const Replacement &each) { return each.span.begin; });
      return;
    }
    error.fixes.clear();
  }
  if (uses.isPrintedAlone && uses.places.size() == 1) {
    // A variable seldom starts with a capital, and a word of a message often does.
    error.notes.push_back({diagnostics.text(HintQuoteText, name.text)});
    if (lowerCase(name.text.substr(0, 1)) != name.text.substr(0, 1) && name.text.size() > 1)
      error.fixes.push_back(diagnostics.replacing(name.span, '"' + name.text + '"'));
  } else if (access.indexes.empty()) {
    suggestDeclaration(error, name, uses);
  }
}

/// `store` is the assignment to the function's name, if there is one. That is how Pascal and PSeInt
/// give a result.
void Checker::reportFunctionAsVariable(const ast::Name &name, const ast::Function &named,
                                       const ast::Assignment *store) {
  std::string callee = std::string(dialect.syntax->callSigil) + name.text;
  if (!store || &named != function || named.result == Type::Void) {
    Diagnostic &error = diagnostics.error(name.span, FunctionAsVariable, name.text, callee);
    if (named.parameters.empty() && !store)
      error.fixes.push_back(diagnostics.replacing(name.span, callee + "()"));
    return;
  }
  std::string keyword = dialect.word("return");
  Diagnostic &error = diagnostics.error(name.span, AssignedToFunction, name.text, keyword);
  // A return would skip whatever follows it.
  if (named.body.statements.back().as<ast::Assignment>() == store)
    error.fixes.push_back({diagnostics.text(FixReplace, keyword + " (...)"),
                           {{{name.span.begin, store->value.span.begin}, keyword + " ("},
                            {store->value.span.after(), ")"}}});
}

/// Returns Int or Float, if the values that are stored in the name leave no doubt.
std::optional<Type> Checker::typeOfStored(const ast::Name &name, const Uses &uses) const {
  bool isClear = uses.firstStore != nullptr;
  bool isFloat = false;
  auto look = [&](const ast::Expr &expr) {
    std::optional<Type> type = Type::Int;
    if (const auto *literal = expr.as<ast::Literal>()) {
      type = literal->value.type;
    } else if (const auto *access = expr.as<ast::Access>();
               access && access->name.text != name.text) {
      type =
          lookUp(access->name.text) ? std::optional(lookUp(access->name.text)->type) : std::nullopt;
    } else if (const auto *call = expr.as<ast::Call>()) {
      type = functions.contains(call->name.text)
                 ? std::optional(functions.at(call->name.text)->result)
                 : std::nullopt;
    } else if (const auto *chain = expr.as<ast::Chain>()) {
      for (const ast::Operator &each : chain->operators)
        isClear &= ir::isArithmetic(each.opcode) && each.opcode != ir::Opcode::Divide;
    }
    isClear &= type == Type::Int || type == Type::Float;
    isFloat |= type == Type::Float;
  };
  for (const ast::Expr *value : uses.stored)
    ast::forEachExpr(*value, look);
  return isClear ? std::optional(isFloat ? Type::Float : Type::Int) : std::nullopt;
}

void Checker::suggestDeclaration(Diagnostic &error, const ast::Name &name, const Uses &uses) const {
  std::optional<Type> type = typeOfStored(name, uses);
  std::string typeName = dialect.nameOf(type.value_or(Type::Int));
  std::string example = dialect.syntax->writesTypesLast ? name.text + ": " + typeName + ";"
                                                        : typeName + " " + name.text + ";";
  error.notes.push_back({diagnostics.text(HintDeclare, dialect.syntax->mainIsFunction
                                                           ? example
                                                           : dialect.word("var") + " " + example)});
  if (!type)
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

void Checker::reportUnknown(const ast::Call &call) {
  const ast::Name &name = call.name;
  Diagnostic &error = diagnostics.error(name.span, UndeclaredFunction, name.text);
  // The turtle of Python, and of Logo, has a word for each direction. Ours has signs.
  std::string word = lowerCase(name.text);
  bool turnsRight = word == "right" || word == "rt" || word == "derecha";
  bool goesBack = word == "backward" || word == "back" || word == "bk" || word == "retroceder";
  if (dialect.library != ir::Library::Turtle || call.arguments.size() != 1 ||
      (!turnsRight && !goesBack)) {
    suggest(error, name, true);
    const auto *first = call.arguments.empty() ? nullptr : call.arguments[0].as<ast::Literal>();
    if (takesFormat(name.text) && first && first->value.text.find('%') != std::string::npos)
      error.fixes.clear();
    return;
  }
  const ast::Expr &amount = call.arguments[0];
  std::string ours = turnsRight ? "Turn" : "Line";
  error.message = diagnostics.text(NegativeInstead, name.text, ours);
  bool isSum = amount.as<ast::Chain>() != nullptr;
  error.fixes.push_back({diagnostics.text(FixReplace, ours + "(-...)"),
                         {{name.span, ours},
                          {amount.span.start(), isSum ? "-(" : "-"},
                          {amount.span.after(), isSum ? ")" : ""}}});
}

void Checker::suggest(Diagnostic &diagnostic, const ast::Name &name, bool wantsFunction) {
  // `Print(x);` and `True` fit the grammar, as a call and as a variable.
  std::vector<std::string> keywords;
  for (const std::string &word : vocabulary)
    if (std::isalpha(static_cast<unsigned char>(word[0])) != 0 &&
        std::ranges::count(dialect.unreserved, word) == 0)
      keywords.push_back(word);
  bool canBeKeyword = name.text.size() > 2 && (!wantsFunction || dialect.syntax->callSigil.empty());
  std::vector<std::string> synonyms =
      canBeKeyword ? synonymsAmong(name.text, keywords) : std::vector<std::string>();
  std::erase_if(synonyms, [&](const std::string &word) {
    bool isValue = word == dialect.word("true") || word == dialect.word("false");
    return isValue == wantsFunction;
  });
  std::vector<std::string> library =
      ir::namesIn(wantsFunction ? dialect.library : ir::Library::None);
  if (synonyms.empty())
    synonyms = synonymsAmong(name.text, library);
  if (!synonyms.empty()) {
    diagnostic.message = diagnostics.text(messageForOtherWord(name.text, synonyms[0], dialect),
                                          name.text, synonyms[0]);
    diagnostic.fixes.push_back(diagnostics.replacing(name.span, synonyms[0]));
    return;
  }

  ClosestWord closest(name.text);
  if (wantsFunction) {
    for (const auto &[candidate, declared] : functions)
      closest.consider(candidate);
    for (const std::string &builtin : library)
      closest.consider(builtin);
    if (canBeKeyword)
      for (const std::string &keyword : keywords)
        closest.consider(keyword);
  } else {
    for (const Scope *scope : {&locals, &globals})
      for (const auto &[candidate, declared] : *scope)
        closest.consider(candidate);
    for (const std::string &keyword : keywords)
      if (keyword == dialect.word("true") || keyword == dialect.word("false"))
        closest.consider(keyword);
  }
  if (const std::optional<std::string> &best = closest.best())
    diagnostic.fixes.push_back({diagnostics.text(DidYouMean, *best), {{name.span, *best}}});
}

} // namespace duck
