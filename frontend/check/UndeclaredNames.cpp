// This part of the checker reports a name that is not declared, and guesses what was meant: a
// misspelt name, another function's variable, another language's keyword, or a new variable.
#include "frontend/ast/Walk.h"
#include "frontend/check/Checker.h"
#include "frontend/check/Uses.h"
#include "frontend/diagnostics/ForeignWords.h"
#include "frontend/rules/Synonyms.h"

#include <algorithm>
#include <utility>

namespace duck {

using enum Message;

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
  if (error.fixes.empty() && !isElsewhere && explainAsKeyword(error, name, uses))
    return;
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
  } else {
    suggestDeclaration(error, name, uses);
  }
}

/// `return -1;` and `break;` are expressions to IntroProg, and `null` is one to every language.
bool Checker::explainAsKeyword(Diagnostic &error, const ast::Name &name, const Uses &uses) const {
  if (!isForeignKeyword(name.text) && !(uses.startsStatement && uses.stored.empty()))
    return false;
  std::vector<std::string> ours = synonymsAmong(name.text, vocabulary);
  if (!ours.empty() && uses.stored.empty()) {
    error.message =
        diagnostics.text(messageForOtherWord(name.text, ours[0], dialect), name.text, ours[0]);
    error.fixes.push_back(diagnostics.replacing(name.span, ours[0]));
    return true;
  }
  if (!isForeignKeyword(name.text))
    return false;
  error.message = diagnostics.text(NoSuchWord, name.text);
  if (std::string word = lowerCase(name.text); word == "break" || word == "continue")
    error.notes.push_back({diagnostics.text(HintLeaveLoop, dialect.word("if"))});
  return true;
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
