// A pair of brackets may be missing, needless or of the wrong kind. Mending one side alone would
// only move the error to the other.
#include "frontend/recovery/mistakes/Mistakes.h"

namespace duck::recovery {
namespace {

using enum Message;

/// Makes an edit that keeps the tokens from `from` up to `to`, between a new pair of brackets.
Edit enclosing(Cursor from, Cursor to, Brackets pair) {
  Edit edit = {from, to, inserting(from, pair.open).tokens};
  for (Cursor at = from; at < to; at = at.next())
    edit.tokens.push_back(at.token());
  edit.tokens.push_back(inserting(to, pair.close).tokens[0]);
  return edit;
}

/// Puts the tokens from `from` up to `to` in parentheses, if they then fit.
std::optional<Repair> parenthesise(DiagnosticBuilder diagnostic, Cursor from, Cursor to) {
  Edit edit = enclosing(from, to, parentheses);
  if (!edit.fits())
    return std::nullopt;
  return Repair{
      diagnostic.fix({{from.span().start(), "("}, {to.gapBefore(), ")"}}, FixReplace, "( ... )"),
      edit};
}

/// A function has one pair of braces, as in `principal funcion { a = 1; }`, where the language
/// wants one for its variables and one for its statements.
std::optional<Repair> noBracesForVariables(const ErrorSite &site) {
  Cursor error = site.error;
  Edit edit = inserting(error, "} {");
  // Two names in a row are a declaration with a misspelt type.
  if (error != site.start || !error.expects(types) || error.is("{") ||
      error.matches({"<ID>", "<ID>"}) || !edit.fits())
    return std::nullopt;
  std::optional<Cursor> closer = error.findCloser(braces);
  if (closer && closer->next().is("{"))
    return Repair{site.say(error.span(), StatementAmongDeclarations)};
  DiagnosticBuilder diagnostic = site.say(error.span(), TwoPairsOfBraces);
  return Repair{error.follows("{") ? diagnostic.fix(error.previous().span().start(), "{} ")
                                   : diagnostic.fix(error.gapBefore(), " } {"),
                edit};
}

/// A body without braces is one statement, and those that are indented under the same heading.
std::optional<Cursor> endOfBody(Cursor first) {
  bool isIndented = first.startsLine() && first.indentation() > first.previous().indentation();
  Cursor end = first;
  do {
    end = end.statementEnd();
    std::optional<Cursor> last = end.is("{")   ? end.next().findCloser(braces)
                                 : end.is(";") ? std::optional(end)
                                               : std::nullopt;
    if (!last)
      return std::nullopt;
    end = last->next();
  } while (isIndented && !end.is("} ] <EOF>") && !end.isInvented() &&
           end.indentation() >= first.indentation());
  return end;
}

/// A body has no braces, as in `if (a) b = 1;`.
std::optional<Repair> noBraces(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.expects("{") || error.next().is("{") || !site.tokens.areBracesBalanced())
    return std::nullopt;
  // After the program's name, the braces belong round all that follows.
  if (site.typed == ";" && error > site.tokens.first().next(2))
    return Repair{site.say(error.span(), BodyNeedsBraces),
                  firstThatFits(error, error.next(), {"{ }"})};
  std::optional<Cursor> end = endOfBody(error);
  if (!end || !inserting(error, "{").fits(2) || error.is("( + -"))
    return std::nullopt;
  DiagnosticBuilder diagnostic = site.say(error.spanUpTo(*end), BodyNeedsBraces);
  // Nothing tells which `if` a following `else` belongs to.
  if (!error.is("if") || !end->is("else"))
    diagnostic.fix({{error.gapBefore(), " {"}, {end->gapBefore(), " }"}}, FixReplace, "{ ... }");
  return Repair{diagnostic, enclosing(error, *end, braces)};
}

/// Finds the first token after a statement's condition or arguments.
Cursor endOfHeading(Cursor inside) {
  Cursor end = inside.statementEnd();
  return end.follows("then do") ? end.previous() : end;
}

/// A condition or a list has no parentheses, as in `if a > 1 {` or `PenUp;`.
std::optional<Repair> noParentheses(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.expects("(") || error.expectsValue())
    return std::nullopt;
  Cursor word = error.previous();
  DiagnosticBuilder diagnostic = site.say(word.span(), NeedsParentheses, word.text());
  if (Edit edit = inserting(error, "( )");
      (word.follows("$") || !word.is("<ID>") || site.typed == "{") && !error.is("<ID>") &&
      edit.fits(2))
    return Repair{diagnostic.fix(error.gapBefore(), "()"), edit};
  Cursor end = endOfHeading(error);
  if (end <= error || word.is("<ID>"))
    return std::nullopt;
  return parenthesise(diagnostic, error, end);
}

/// A condition goes on after its parentheses, as in `if (a > 1) and (b > 1) {`.
std::optional<Repair> conditionOutsideParentheses(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.follows(")") || (!error.is("and or") && !error.is(comparisons)))
    return std::nullopt;
  std::optional<Cursor> opener = error.previous().findOpener(parentheses);
  if (!opener)
    return std::nullopt;
  Cursor end = endOfHeading(error);
  return parenthesise(site.say(opener->spanUpTo(end), WholeInParentheses), *opener, end);
}

/// A keyword has parentheses that it does not take, as in `main() {`.
std::optional<Repair> needlessParentheses(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor keyword = error.previous();
  if (site.typed != "(" || !keyword.isKeyword() || keyword.is("do"))
    return std::nullopt;
  std::optional<Cursor> closer = error.next().findCloser(parentheses);
  if (!closer || closer->next().is(";"))
    return std::nullopt;
  Edit edit = {error, closer->next()};
  for (Cursor at = error.next(); at < *closer; at = at.next())
    edit.tokens.push_back(at.token());
  if (!edit.fits())
    return std::nullopt;
  bool wouldJoin = keyword.touchesNext() && !edit.tokens.empty();
  return Repair{site.say(error.spanUpTo(edit.to), NoParentheses, keyword.text())
                    .fix({{error.span(), wouldJoin ? " " : ""}, {closer->span(), ""}}, FixRemove),
                edit};
}

bool wasIndexedBefore(Cursor name) {
  for (Cursor at = name.backAtMost(searchDistance); at < name; at = at.next())
    if (at.matches({"<ID>", "["}) && at.text() == name.text())
      return true;
  return false;
}

/// An array has other brackets than square ones, as in `v = {1, 2}` or `v(0)`.
std::optional<Repair> wrongBracketsOnArray(const ErrorSite &site) {
  Cursor error = site.error;
  bool isList = site.typed == "{" && error.follows("= [ ,");
  bool isIndex = site.typed == "(" && error.follows("<ID>") && wasIndexedBefore(error.previous());
  if ((!isList && !isIndex) || !site.syntax.hasArrays)
    return std::nullopt;
  std::optional<Cursor> closer = error.next().findCloser(isList ? braces : parentheses);
  if (!closer)
    return std::nullopt;
  Edit edit = {error, closer->next()};
  std::vector<Replacement> squares;
  for (Cursor at = error; at < edit.to; at = at.next()) {
    bool opens = at == error || (isList && at.is("{"));
    bool closes = at == *closer || (isList && at.is("}"));
    Pattern square = opens ? squareBrackets.open : squareBrackets.close;
    edit.tokens.push_back(opens || closes ? replacing(at, square).tokens[0] : at.token());
    if (opens || closes)
      squares.push_back({at.span(), std::string(square.names)});
  }
  if (!edit.fits())
    return std::nullopt;
  return Repair{
      site.say(error.spanUpTo(edit.to), SquareBrackets).fix(squares, FixReplace, "[ ... ]"), edit};
}

/// Two indexes share a pair of brackets, as in `m[1, 2]`.
std::optional<Repair> commaBetweenIndexes(const ErrorSite &site) {
  Cursor error = site.error;
  Edit edit = replacing(error, "] [");
  if (site.typed != "," || !edit.fits(2))
    return std::nullopt;
  Span comma = {error.span().begin, error.next().span().begin};
  return Repair{site.say(error.span(), OneIndexEach).fix(comma, "]["), edit};
}

} // namespace

const Mistakes bracketMistakes = {noBracesForVariables, noBraces,
                                  noParentheses,        conditionOutsideParentheses,
                                  needlessParentheses,  wrongBracketsOnArray,
                                  commaBetweenIndexes};

} // namespace duck::recovery
