// These mistakes are made in a list of parameters or arguments.
#include "frontend/diagnostics/Usage.h"
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Colors.h"

namespace duck::recovery {
namespace {

using enum Message;

/// Parameters share a type, as only variables may: `f(a, b: int)`.
std::optional<Repair> sharedParameterType(const ErrorSite &site) {
  Cursor error = site.error;
  if (site.typed != "," || !error.expects(":") || !error.findOpener(parentheses) ||
      !site.syntax.writesTypesLast)
    return std::nullopt;
  Cursor colon = error.pastAll({",", "<ID>"});
  if (!colon.matches({":", types}))
    return std::nullopt;
  Cursor name = error.previous();
  return Repair{site.say(name.span(), ParameterNeedsType, name.text())
                    .fix(error.gapBefore(), ": " + colon.next().text()),
                firstThatFits(error, error, {": int"})};
}

/// Returns the token after the type of an argument, if such a type starts here.
std::optional<Cursor> pastArgumentType(Cursor at) {
  if (at.follows("( ,") && at.matches({types, "<ID> <INT> <FLOAT>"}))
    return at.next();
  if (at.matches({":", types, ", )"}))
    return at.next(2);
  return std::nullopt;
}

/// A call gives the types of its arguments, as in `f(int a)` or `f(a: int)`.
std::optional<Repair> typesInCall(const ErrorSite &site) {
  Cursor error = site.error;
  std::optional<Cursor> pastFirstType = pastArgumentType(error);
  std::optional<Cursor> opener = error.findOpener(parentheses);
  std::optional<Cursor> closer = error.findCloser(parentheses);
  if (!pastFirstType || !opener || !closer || !opener->follows("<ID>") ||
      !opener->next().expectsValue() || closer->next().is("{ ["))
    return std::nullopt;
  Edit edit = {error, *closer};
  std::vector<Replacement> removals;
  for (Cursor at = error; at < *closer;) {
    std::optional<Cursor> pastType = pastArgumentType(at);
    if (pastType)
      removals.push_back({{at.span().begin, pastType->span().begin}, ""});
    else
      edit.tokens.push_back(at.token());
    at = pastType.value_or(at.next());
  }
  if (!edit.fits())
    return std::nullopt;
  return Repair{site.say(error.spanUpTo(*pastFirstType), TypesInCall).fix(removals, FixRemove),
                edit};
}

/// A whole array is passed with empty brackets, as in `$media(v[])`.
std::optional<Repair> emptyIndex(const ErrorSite &site) {
  Cursor error = site.error;
  if (site.typed != "]" || !error.follows({"( ,", "<ID>", "["}) || !error.expectsValue())
    return std::nullopt;
  Cursor opener = error.previous();
  Cursor end = error.next().pastAll({"[", "]"});
  Span span = opener.spanUpTo(end);
  return Repair{site.say(span, ArrayByName, opener.previous().text()).fix(span, ""),
                firstThatFits(opener, end, {""})};
}

/// A colour's name has no quotes, as in `Color(red);`.
std::optional<Repair> unquotedColor(const ErrorSite &site) {
  Cursor error = site.error;
  if (error != site.start.next(2) || site.start.text() != "Color" ||
      !site.start.matches({"Color", "(", "<ID>", ")"}))
    return std::nullopt;
  const std::string &typed = site.typed;
  std::string color = findColor(typed) ? typed : closestColorName(typed).value_or(typed);
  return Repair{site.say(error.span(), ColorNeedsQuotes).fix(error.span(), '"' + color + '"'),
                firstThatFits(error, error.next(), {"<STRING>"})};
}

size_t countArguments(Cursor first, Cursor closer) {
  size_t count = first == closer ? 0 : 1;
  int depth = 0;
  for (Cursor at = first; at < closer; at = at.next()) {
    depth += at.depthChange(parentheses);
    count += depth == 0 && at.is(",") ? 1 : 0;
  }
  return count;
}

/// A turtle's statement has the wrong number of arguments, as in `Size(720, 480);`. These
/// statements are part of the grammar, so that is a syntax error.
std::optional<Repair> turtleArguments(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  bool takesOne = start.matches({"Line Turn Size Color", "("});
  if (!takesOne && !start.matches({"Point PenUp PenDown", "("}))
    return std::nullopt;
  Cursor first = start.next(2);
  std::optional<Cursor> closer = first.findCloser(parentheses);
  if (!closer || error > *closer || !closer->next().is(";"))
    return std::nullopt;
  size_t given = countArguments(first, *closer);
  if (given == (takesOne ? 1 : 0))
    return std::nullopt;
  const Diagnostics &diagnostics = site.diagnostics;
  Cursor semicolon = closer->next();
  // An earlier repair may have made the keyword of another word, such as `color`.
  const std::string name(site.grammar.nameOf(start.token().kind));
  DiagnosticBuilder diagnostic =
      site.say(start.spanUpTo(semicolon), TurtleArguments, name,
               takesOne ? diagnostics.text(OneArgument) : diagnostics.text(Arguments, "0"),
               std::to_string(given));
  diagnostic.notes.push_back(usageOf(*ir::findBuiltin(name), site.dialect, diagnostics));
  if (given == 2 && site.typed == "," && error.follows("<INT>") && error.next().is("<INT>") &&
      error.touchesNext() && error.next().text().size() == 1)
    diagnostic.hint(HintDecimalPoint);
  return Repair{diagnostic, Edit{start, semicolon.next()}};
}

} // namespace

const Mistakes argumentMistakes = {sharedParameterType, typesInCall, emptyIndex, unquotedColor,
                                   turtleArguments};

} // namespace duck::recovery
