#include "frontend/recovery/EditMessages.h"

#include "frontend/recovery/UnclosedBrackets.h"

namespace duck::recovery {
namespace {

using enum Message;

Diagnostic explainRemoval(const ErrorSite &site, Cursor extra) {
  constexpr size_t mostFixes = 4;
  DiagnosticBuilder diagnostic =
      site.say(extra.span(), LeftOver, site.describeFound(extra)).fix(extra.span(), "");
  // In `m = a + b) / 2`, it may instead be the partner that is missing.
  if (extra.matches({")", "* /"}))
    for (Cursor at = site.start.next(); at.next(2) < extra && diagnostic.fixes.size() < mostFixes;
         at = at.next())
      if (at.follows("= ( , return") && inserting(at, "(").fits(2))
        diagnostic.fix(at.span().start(), "(");
  return diagnostic;
}

Diagnostic explainReplacement(const ErrorSite &site, Cursor wrong, TokenKind kind) {
  const std::string &spelling = site.grammar.spellingOf(kind);
  std::string wanted = site.describeExpected(kind, wrong);
  DiagnosticBuilder diagnostic =
      site.say(wrong.span(), Unexpected, wanted, site.describeFound(wrong));
  // A fix that compiles and means something else is worse than none, as `to` is for `downto`.
  if (wanted == "'" + spelling + "'" && !wrong.is("<ID> <INT> <FLOAT>"))
    diagnostic.fix(wrong.span(), spelling);
  return diagnostic;
}

Diagnostic explainInsertion(const ErrorSite &site, Cursor place, TokenKind kind) {
  const std::string &spelling = site.grammar.spellingOf(kind);
  Span gap = place.gapBefore();
  if (spelling == ";")
    return site.say(gap, MissingSemicolon, site.describeFound(place.previous())).fix(gap, ";");
  if (spelling == "}")
    return explainUnclosedBrace(site, place);
  bool startsFile = place == site.tokens.first();
  std::string wanted = site.describeExpected(kind, place);
  DiagnosticBuilder diagnostic =
      site.say(startsFile ? place.span() : gap, place.isEnd() ? MissingAtEnd : Missing, wanted,
               site.describeFound(place));
  Brackets pair = spelling == ")" ? parentheses : squareBrackets;
  if (spelling == ")" || spelling == "]")
    if (std::optional<Cursor> opener = place.findOpener(pair))
      diagnostic.note(opener->span(), OpenedHere, pair.open.names);
  // The fix `a = + 1` for `a + 1` would compile, and mean something else.
  bool isExact = wanted == "'" + spelling + "'" && (spelling != "=" || !place.is("+ -"));
  bool needsSpace = site.grammar.isKeyword(kind) || spelling == "{" || spelling == "=";
  if (spelling == ")")
    diagnostic.fixes = placesForParenthesis(site, place);
  else if (isExact && startsFile)
    diagnostic.fix(place.span().start(), spelling + " ");
  else if (isExact)
    diagnostic.fix(gap, (needsSpace ? " " : "") + spelling);
  return diagnostic;
}

} // namespace

Diagnostic explainEdit(const ErrorSite &site, const Edit &edit) {
  if (edit.tokens.empty())
    return explainRemoval(site, edit.from);
  return edit.to > edit.from ? explainReplacement(site, edit.from, edit.tokens[0].kind)
                             : explainInsertion(site, edit.from, edit.tokens[0].kind);
}

Diagnostic listExpected(const ErrorSite &site) {
  std::vector<std::string> choices;
  for (TokenKind kind : site.error.expected())
    if (std::string choice = site.describeExpected(kind, site.error);
        std::ranges::count(choices, choice) == 0)
      choices.push_back(choice);
  std::string list = choices.front();
  for (size_t i = 1; i + 1 < choices.size(); i++)
    list += ", " + choices[i];
  if (choices.size() > 1)
    list = site.diagnostics.text(Or, list, choices.back());
  return site.say(site.error.span(), Unexpected, list, site.describeFound(site.error));
}

} // namespace duck::recovery
