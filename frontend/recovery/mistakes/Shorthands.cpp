// C's shorthands for an assignment are in none of our languages. The lexer reads each as two
// operators, and the first of them often fits, so the error can come up to two tokens late.
#include "frontend/recovery/mistakes/Mistakes.h"

namespace duck::recovery {
namespace {

using enum Message;

/// Finds the name of the variable that ends just before the operator, past any indexes.
Cursor targetBefore(Cursor sign) {
  Cursor name = sign.previous();
  while (name.is("]"))
    name = name.findOpener(squareBrackets).value_or(sign.buffer->first()).previous();
  return name;
}

/// Returns the start of the assignment that a shorthand stands for, such as `i = i + `.
std::string startOfLonghand(const std::string &target, Cursor sign) {
  return target + " = " + target + " " + sign.text() + " ";
}

/// Offers `i = i + 1` for `i++`, and `i = i * (a + b)` for `i *= a + b`.
void offerLonghand(DiagnosticBuilder &diagnostic, Cursor target, Cursor sign, bool isIncrement) {
  std::string longhand = startOfLonghand(target.textUpTo(sign), sign);
  Cursor value = sign.next(2);
  Cursor end = sign.statementEnd();
  if (isIncrement) {
    diagnostic.fix(target.spanUpTo(value), longhand + "1");
  } else if (end > value && end.is(";")) {
    std::string text = value.textUpTo(end);
    bool keepsMeaning = end == value.next() || sign.text() == "+";
    diagnostic.fix(target.spanUpTo(end), longhand + (keepsMeaning ? text : "(" + text + ")"));
  } else if (value.next().is(")")) {
    diagnostic.fix(target.spanUpTo(value.next()), longhand + value.text());
  }
}

/// An assignment is written as `i++`, `++i` or `i += 1`.
std::optional<Repair> shorthandAssignment(const ErrorSite &site) {
  for (Cursor sign = site.error.backAtMost(2); sign <= site.error; sign = sign.next()) {
    bool isIncrement = sign.is("+ -") && sign.next().text() == sign.text();
    if ((!isIncrement && !sign.matches({"+ - * /", "="})) || !sign.touchesNext())
      continue;
    Cursor after = sign.next(2);
    DiagnosticBuilder diagnostic =
        site.say(sign.spanUpTo(after), NoSuchOperator, sign.textUpTo(after));
    Cursor target = targetBefore(sign);
    if (isIncrement && !target.is("<ID>") && after.is("<ID>"))
      return Repair{
          diagnostic.fix(sign.spanUpTo(after.next()), startOfLonghand(after.text(), sign) + "1"),
          firstThatFits(sign, after.next(), {"<ID> = <ID>"})};
    if (target.is("<ID>") && target == target.statementStart())
      offerLonghand(diagnostic, target, sign, isIncrement);
    return Repair{diagnostic,
                  firstThatFits(sign, after, {isIncrement ? Pattern("= <ID>") : Pattern("="), ""})};
  }
  return std::nullopt;
}

} // namespace

const Mistakes shorthandMistakes = {shorthandAssignment};

} // namespace duck::recovery
