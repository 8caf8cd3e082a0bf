// A keyword may be misspelt, come from another language, or be taken for a name. The sigil of a
// call belongs here too, since it is what tells a function from a keyword.
#include "frontend/diagnostics/ForeignWords.h"
#include "frontend/recovery/Examples.h"
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

using enum Message;

/// Reads the word as that keyword, if so many tokens then fit.
std::optional<Repair> readAsKeyword(const ErrorSite &site, Cursor word, const std::string &keyword,
                                    Message message, int count) {
  Edit edit = replacing(word, word.next(), *site.grammar.kindSpelt(keyword));
  // A word that fitted as a name is only blamed if the keyword gets clearly further.
  // No name is followed by another, and no one calls a function `for`. Such a word is a keyword, whatever comes then.
  TokenKind kind = edit.tokens[0].kind;
  bool isBeforeName =
      word.next() == site.error && site.error.is("<ID>") && !site.error.startsLine();
  bool isForeign =
      isForeignKeyword(word.text()) && !site.isUsedBefore(word) && !word.next().is("=");
  bool startsStatement = word == site.start && (word == site.error || isBeforeName || isForeign) &&
                         message != MisspeltKeyword && word.expectsStatement();
  if (startsStatement ? !site.tokens.expects(word.index, kind) : !edit.fits(count))
    return std::nullopt;
  DiagnosticBuilder diagnostic = site.say(word.span(), message, word.text(), keyword);
  if (!takesFormat(word.text()))
    diagnostic.fix(word.span(), keyword);
  // If the keyword alone does not mend it, the whole statement has another language's form.
  diagnostic.insteadOfFix =
      exampleFor(site, site.tokens.recogniser.advance(site.tokens.stateBefore(word), kind));
  if (edit.fits(0))
    return Repair{diagnostic, edit};
  std::optional<Cursor> closer =
      word.next().is("(") ? word.next(2).findCloser(parentheses) : std::nullopt;
  return Repair{diagnostic,
                closer ? firstThatFits(word, closer->pastStatement(), {""}) : std::nullopt};
}

/// A keyword or an operator is in the wrong case, from another language or misspelt, as in `While`,
/// `mientras` or `whlie`.
std::optional<Repair> foreignWord(const ErrorSite &site) {
  Cursor error = site.error;
  for (Cursor at : {site.start, error, error.previous(), error.previous(2)}) {
    if (at < site.start || at > error || at.isInvented() || !at.is("<ID> <STRAY>"))
      continue;
    std::string word = at.text();
    int count = word.size() == 1 && at.is("<ID>") ? 3 : 1;
    for (const std::string &keyword : synonymsAmong(word, site.grammar.vocabulary()))
      if (auto repair = readAsKeyword(site, at, keyword,
                                      messageForOtherWord(word, keyword, site.dialect), count))
        return repair;
    ClosestWord closest(word);
    for (TokenKind kind : at.expected())
      if (site.grammar.isKeyword(kind))
        closest.consider(site.grammar.spellingOf(kind));
    if (closest.best())
      if (auto repair = readAsKeyword(site, at, *closest.best(), MisspeltKeyword, 3))
        return repair;
  }
  return std::nullopt;
}

/// A call lacks its sigil, as in `raiz(4)`.
std::optional<Repair> callWithoutSigil(const ErrorSite &site) {
  Cursor name = site.error.previous();
  if (!name.matches({"<ID>", "("}) || !name.expects("$"))
    return std::nullopt;
  Span span = name.span();
  std::string word = name.text();
  Edit edit = inserting(name, "$");
  std::vector<std::string> builtins = synonymsAmong(word, ir::namesIn(site.dialect.library));
  if (builtins.empty() || ir::findBuiltin(word) || site.isUsedBefore(name))
    return Repair{site.say(span, CallWithoutSigil, word).fix(span.start(), "$"), edit};
  std::string call = "$" + builtins[0];
  return Repair{site.say(span, ForeignKeyword, word, call).fix(span, call), edit};
}

/// A keyword has the sigil of a call, as in `$imprimir(a);`.
std::optional<Repair> sigilOnKeyword(const ErrorSite &site) {
  Cursor sigil = site.error.previous();
  Edit edit = {sigil, site.error};
  if (!sigil.is("$") || !edit.fits(2) || site.keywordsUsedAsNames.contains(site.error.token().kind))
    return std::nullopt;
  return Repair{site.say(sigil.span(), SigilOnKeyword, site.typed).fix(sigil.span(), ""), edit};
}

/// The main program is called like a function, as in `main();`.
std::optional<Repair> callToMain(const ErrorSite &site) {
  Cursor error = site.error;
  Edit edit = replacing(error, "<ID>");
  if (!error.matches({"main", "("}) || !edit.fits(3) || error.follows("function void") ||
      error.follows(types))
    return std::nullopt;
  return Repair{site.say(error.span(), CallToMain, site.typed), edit};
}

/// A keyword can fit as a name and yet be meant as itself, as in `print(x);` after an unfinished
/// line. One that would be read as a value, and was never declared, names nothing either.
bool namesNothing(Cursor keyword, Cursor error) {
  bool isCalled = keyword.next().is("(") && (keyword.startsLine() || keyword < error);
  return isCalled || (keyword.expectsValue() && !keyword.next().is("= ["));
}

/// A keyword is used as a name, as in `var end: int;`. Only its first use is reported.
std::optional<Repair> keywordAsName(const ErrorSite &site) {
  Cursor error = site.error;
  for (Cursor keyword : {error, error.previous()}) {
    if (keyword.isInvented() || !keyword.isKeyword())
      continue;
    Edit edit = replacing(keyword, "<ID>");
    edit.tokens[0].isInvented = false;
    TokenKind kind = keyword.token().kind;
    bool isKnown = site.keywordsUsedAsNames.contains(kind);
    bool anotherFollows = keyword.next().is(",") && keyword.next(2).isKeyword();
    if (!edit.fits(isKnown || anotherFollows ? 1 : 2) || (!isKnown && namesNothing(keyword, error)))
      continue;
    std::string word = keyword.text();
    if (std::ranges::count(site.dialect.unreserved, word) != 0)
      continue;
    if (isKnown)
      return Repair{std::nullopt, edit};
    site.keywordsUsedAsNames.insert(kind);
    return Repair{site.say(keyword.span(), KeywordAsName, word).hint(HintRename, word), edit};
  }
  return std::nullopt;
}

} // namespace

const Mistakes keywordMistakes = {foreignWord, callWithoutSigil, sigilOnKeyword, callToMain,
                                  keywordAsName};

} // namespace duck::recovery
