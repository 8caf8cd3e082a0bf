// Operators of other languages.
#include "frontend/recovery/Diagnoser.h"

namespace duck {

using enum Message;

namespace {

constexpr Pattern comparisons = "< > <= >= == !=";

std::string startOfLonghand(const std::string &name, const std::string &sign) {
  return name + " = " + name + " " + sign;
}

} // namespace

/// `i++`, `++i` and `i += 1`.
Found Diagnoser::shorthandAssignment() {
  for (size_t at = error - std::min<size_t>(error, 2); at <= error; at++) {
    if (!draft.is(at, "+ - * /") || !draft.touchesNext(at))
      continue;
    std::string sign = draft.text(at);
    bool isStep = draft.is(at, "+ -") && draft.text(at + 1) == sign;
    if (!isStep && !draft.is(at + 1, "="))
      continue;
    Span span = draft.span(at, at + 2);
    Diagnostic diagnostic = say(span, NoSuchOperator, draft.source.utf8(span));
    size_t first = at - 1;
    while (draft.is(first, "]"))
      first = draft.findOpener(first, squareBrackets).value_or(0) - 1;
    if (isStep && !draft.is(first, "<ID>") && draft.is(at + 2, "<ID>")) {
      std::string longhand = startOfLonghand(draft.text(at + 2), sign) + " 1";
      return repair(withFix(diagnostic, draft.span(at, at + 3), longhand), at, at + 3,
                    {"<ID> = <ID>"});
    }
    if (draft.is(first, "<ID>") && (first == 0 || draft.is(first - 1, "; { }"))) {
      std::string longhand = startOfLonghand(draft.source.utf8(draft.span(first, at)), sign);
      size_t end = draft.statementEnd(at);
      std::string value = draft.source.utf8(draft.span(at + 2, end));
      if (isStep)
        diagnostic = withFix(diagnostic, draft.span(first, at + 2), longhand.append(" 1"));
      else if (end > at + 2 && draft.is(end, ";"))
        diagnostic = withFix(
            diagnostic, draft.span(first, end),
            longhand.append(end == at + 3 || sign == "+" ? " " + value : " (" + value + ")"));
      else if (draft.is(at + 3, ")"))
        diagnostic = withFix(diagnostic, draft.span(first, at + 3),
                             longhand.append(" ").append(draft.text(at + 2)));
    }
    return repair(diagnostic, at, at + 2, {isStep ? Pattern("= <ID>") : Pattern("="), ""});
  }
  return std::nullopt;
}

Found Diagnoser::impliedProduct() {
  if (typed != "(" || !draft.is(error - 1, "<INT> <FLOAT> )") || !draft.touchesNext(error - 1) ||
      !draft.expects(error, "*"))
    return std::nullopt;
  Span gap = draft.span(error).start();
  return repair(withFix(say(draft.span(error), ImpliedProduct), gap, " * "), error, error, {"*"});
}

/// Python's `//`, and R's `%%`. The comment then holds the `;` that the statement lacks.
Found Diagnoser::commentAsOperator() {
  if (error == start || !startsLine(error) || !draft.expects(error, "*"))
    return std::nullopt;
  Span rest = {draft.span(error - 1).end, draft.source.line(draft.line(error - 1)).end};
  std::string text = draft.source.utf8(rest);
  size_t first = text.find_first_not_of(" \t");
  size_t last = text.find_last_not_of(" \t");
  if (first == std::string::npos || text.compare(first, 2, syntax.lineComment) != 0 ||
      (text[last] != ';' && text[last] != '{'))
    return std::nullopt;
  Span sign = {rest.begin + uint32_t(first), rest.begin + uint32_t(first) + 2};
  return repair(say(sign, CommentAsOperator, syntax.lineComment), error, error,
                {";", ") ;", ") {"});
}

Found Diagnoser::wrongEquals() {
  Span span = draft.span(error);
  if (typed == ":=")
    return repair(withFix(say(span, WrongAssignment, typed), span, "="), error, error + 1,
                  {"=", "=="});
  if (Span arrow = draft.span(error, error + 2);
      draft.source.utf8(arrow) == "<-" && draft.expects(error, "="))
    return repair(withFix(say(arrow, WrongAssignment, "<-"), arrow, "="), error, error + 2, {"="});
  if (typed == "=" && draft.findOpener(error, parentheses) &&
      fits(draft.replacing(error, error + 1, "=="), 2))
    return repair(withFix(say(span, AssignmentInCondition), span, "=="), error, error + 1, {"=="});
  return std::nullopt;
}

Found Diagnoser::chainedComparison() {
  if (!draft.is(error, comparisons) || !draft.expects(error, "+") || !draft.expects(error, "and"))
    return std::nullopt;
  size_t middle = error;
  for (int depth = 0; middle > start && (depth > 0 || !draft.is(middle - 1, comparisons)); middle--)
    depth += draft.is(middle - 1, ") ]") ? 1 : draft.is(middle - 1, "( [") ? -1 : 0;
  std::string both = dialect.word("and");
  Diagnostic diagnostic = say(draft.span(error), ChainedComparison, both);
  // Where both operators of logic share a level, the fix would regroup what comes before it.
  bool followsOr = false;
  for (size_t index = start; index < middle; index++)
    followsOr |= !syntax.andBindsTighter && draft.is(index, "or");
  if (!followsOr)
    diagnostic = withFix(diagnostic, draft.span(error - 1).after(),
                         " " + both + " " + draft.source.utf8(draft.span(middle, error)));
  return repair(diagnostic, error, error + 1, {"+"});
}

/// A fix from a recipe in terms of `a` and `b`, where each operand is a single token.
Diagnostic Diagnoser::withLonghand(Diagnostic diagnostic, std::string_view longhand) {
  // A power binds tighter than a product, and a remainder does not.
  bool followsProduct = longhand != syntax.power && draft.is(error - 2, "* /");
  if (std::string exponent = draft.text(error + 1); longhand.ends_with("..."))
    longhand = exponent == "2" ? "a * a" : exponent == "3" ? "a * a * a" : "";
  // `$modulo` gives a float, which is only sure to do no harm when it is stored or compared.
  bool changesType = longhand.starts_with("$") && longhand != syntax.power &&
                     !(draft.is(error - 2, "=") && draft.is(error + 2, ";")) &&
                     !draft.is(error + 2, comparisons);
  // `x ^ 1 / 2` is meant as a root.
  bool isRoot = draft.text(error + 1) == "1" && draft.is(error + 2, "/");
  if (longhand.empty() || changesType || isRoot || followsProduct ||
      !draft.is(error - 1, "<ID> <INT>") || !draft.is(error + 1, "<ID> <INT>") ||
      draft.is(error - 2, "<STRAY>") || draft.is(error + 2, "( [ <STRAY>") ||
      (draft.is(error - 2, "-") && draft.expects(error - 2, "<FLOAT>")))
    return diagnostic;
  std::string text;
  for (size_t at = 0; at < longhand.size(); at++) {
    bool isOperand = (at == 0 || std::isalpha(longhand[at - 1]) == 0) &&
                     (longhand[at] == 'a' || longhand[at] == 'b');
    text += isOperand ? draft.text(longhand[at] == 'a' ? error - 1 : error + 1)
                      : std::string(1, longhand[at]);
  }
  bool standsAlone = draft.is(error - 2, "= ( ,") && draft.is(error + 2, "; ) , == != < > <= >=");
  return withFix(std::move(diagnostic), draft.span(error - 1, error + 2),
                 longhand[0] == '$' || standsAlone ? text : "(" + text + ")");
}

Found Diagnoser::missingOperator() {
  Diagnostic diagnostic = say(draft.span(error), NoSuchOperator, typed);
  if (typed == "%" || (typed == "mod" && draft.expects(error, "*")))
    return repair(
        dialect.mixesNumbers
            ? withHint(diagnostic, HintRemainderByLoop)
            : withLonghand(withHint(diagnostic, HintRemainder, syntax.remainder), syntax.remainder),
        error, error + 1, {"*"});
  if (typed == "^" || typed == "**")
    return repair(withLonghand(withHint(diagnostic, HintPower, syntax.power), syntax.power), error,
                  error + 1, {"*"});
  if (typed == "!")
    return repair(withHint(diagnostic, HintNegation), error, error + 1, {""});
  if (draft.text(error - 1) == "not")
    return repair(withHint(say(draft.span(error - 1), NoSuchOperator, "not"), HintNegation),
                  error - 1, error, {""});
  return std::nullopt;
}

} // namespace duck
