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
    return site.say(gap, MissingAfter, "';'", site.describeFound(place.previous())).fix(gap, ";");
  if (spelling == "}")
    return explainUnclosedBrace(site, place);
  bool startsFile = place == site.tokens.first();
  bool startsDeclaration =
      (site.grammar.is(kind, types) || site.grammar.is(kind, "function var void")) &&
      place.startsLine() && !place.follows(":");
  std::string wanted = site.describeExpected(kind, place);
  DiagnosticBuilder diagnostic =
      site.say(startsFile || startsDeclaration ? place.span() : gap,
               place.isEnd() ? MissingAtEnd : Missing, wanted, site.describeFound(place));
  Brackets pair = spelling == ")" ? parentheses : squareBrackets;
  if (spelling == ")" || spelling == "]")
    if (std::optional<Cursor> opener = place.findOpener(pair))
      diagnostic.note(opener->span(), OpenedHere, pair.open.names);
  // The fix `a = + 1` for `a + 1` would compile, and mean something else.
  bool isExact = wanted == "'" + spelling + "'" && (spelling != "=" || !place.is("+ -"));
  bool needsSpace = site.grammar.isKeyword(kind) || spelling == "{" || spelling == "=";
  if (spelling == ")")
    diagnostic.fixes = placesForParenthesis(site, place);
  else if (isExact && (startsFile || startsDeclaration))
    diagnostic.fix(place.span().start(), spelling + " ");
  else if (isExact)
    diagnostic.fix(gap, (needsSpace ? " " : "") + spelling);
  return diagnostic;
}

/// Several tokens are missing. Only punctuation can be written for the user.
Diagnostic explainCompletion(const ErrorSite &site, const Edit &edit) {
  std::string text;
  bool isExact = true;
  for (Token token : edit.tokens) {
    const std::string &spelling = site.grammar.spellingOf(token.kind);
    isExact &= site.grammar.is(token.kind, ") ] ;") || (spelling == "}" && edit.from.is("else"));
    bool joins = text.empty() || text.ends_with('(') || site.grammar.is(token.kind, ") ] ;");
    text += (joins ? "" : " ") + (spelling.empty() ? "..." : spelling);
  }
  Span gap = edit.from.gapBefore();
  DiagnosticBuilder diagnostic =
      site.say(gap, MissingAfter, "'" + text + "'", site.describeFound(edit.from.previous()));
  return isExact ? diagnostic.fix(gap, text) : diagnostic;
}

} // namespace

Diagnostic explainEdit(const ErrorSite &site, const Edit &edit) {
  if (edit.tokens.empty())
    return explainRemoval(site, edit.from);
  if (edit.tokens.size() > 1 && !edit.from.isEnd() &&
      site.grammar.is(edit.tokens[0].kind, ") ] ; ( while do then"))
    return explainCompletion(site, edit);
  return edit.to > edit.from ? explainReplacement(site, edit.from, edit.tokens[0].kind)
                             : explainInsertion(site, edit.from, edit.tokens[0].kind);
}

Diagnostic explainMisfit(const ErrorSite &site) {
  std::vector<std::string> choices;
  for (TokenKind kind : site.error.expected())
    if (std::string choice = site.describeExpected(kind, site.error);
        std::ranges::count(choices, choice) == 0)
      choices.push_back(choice);
  std::string found = site.describeFound(site.error);
  // A longer list would only puzzle a beginner.
  if (choices.size() > 2)
    return site.say(site.error.span(), DoesNotFit, found,
                    site.describeFound(site.error.previous()));
  return site.say(
      site.error.span(), Unexpected,
      choices.size() == 1 ? choices[0] : site.diagnostics.text(Or, choices[0], choices[1]), found);
}

} // namespace duck::recovery
