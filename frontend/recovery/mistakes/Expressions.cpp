// An operator or an operand may be written as in mathematics, or as in another language.
#include "frontend/recovery/mistakes/Mistakes.h"

namespace duck::recovery {
namespace {

using enum Message;

/// A product has no sign, as in `2(a + b)`.
std::optional<Repair> impliedProduct(const ErrorSite &site) {
  Cursor error = site.error;
  if (site.typed != "(" || !error.follows("<INT> <FLOAT> )") || !error.previous().touchesNext() ||
      !error.expects("*"))
    return std::nullopt;
  return Repair{site.say(error.span(), ImpliedProduct).fix(error.span().start(), " * "),
                firstThatFits(error, error, {"*"})};
}

/// An assignment or a comparison has the wrong sign, as in `a := 1`, `a <- 1` or `if (a = 1)`.
std::optional<Repair> wrongEquals(const ErrorSite &site) {
  Cursor error = site.error;
  Span span = error.span();
  if (site.typed == ":=")
    return Repair{site.say(span, WrongAssignment, site.typed).fix(span, "="),
                  firstThatFits(error, error.next(), {"=", "=="})};
  if (Cursor end = error.next(2); error.textUpTo(end) == "<-" && error.expects("=")) {
    Span arrow = error.spanUpTo(end);
    return Repair{site.say(arrow, WrongAssignment, "<-").fix(arrow, "="),
                  firstThatFits(error, end, {"="})};
  }
  if (Edit edit = replacing(error, "==");
      site.typed == "=" && error.findOpener(parentheses) && edit.fits(2))
    return Repair{site.say(span, AssignmentInCondition).fix(span, "=="), edit};
  return std::nullopt;
}

/// A number has commas, as in `x = 3,14;` or `n = 1,000,000;`.
std::optional<Repair> decimalComma(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor first = error.previous();
  if (site.typed != "," || !first.matches({"<INT>", anyToken, "<INT>"}) || !first.touchesNext() ||
      !error.touchesNext() || error.expects("]"))
    return std::nullopt;
  Cursor pastThousands = error;
  std::string whole = first.text();
  for (; pastThousands.matches({",", "<INT>"}) && pastThousands.next().text().size() == 3;
       pastThousands = pastThousands.next(2))
    whole += pastThousands.next().text();
  Cursor pastDecimals = error.next(2);
  Cursor end = std::max(pastThousands, pastDecimals);
  Span span = first.spanUpTo(end);
  std::optional<Edit> edit = firstThatFits(error, end, {""});
  if (pastThousands > pastDecimals)
    return Repair{site.say(span, ThousandsComma, whole).fix(span, whole), edit};
  std::string number = first.text() + "." + error.next().text();
  DiagnosticBuilder diagnostic = site.say(span, DecimalComma, number).fix(span, number);
  if (pastThousands == pastDecimals)
    diagnostic.fix(span, whole);
  return Repair{diagnostic, edit};
}

/// Two comparisons share an operand, as in `1 < a < 3`.
std::optional<Repair> chainedComparison(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.is(comparisons) || !error.expects("+") || !error.expects("and"))
    return std::nullopt;
  Cursor middle = error;
  for (int depth = 0; middle > site.start && (depth > 0 || !middle.follows(comparisons));) {
    middle = middle.previous();
    depth -= middle.depthChange(expressionBrackets);
  }
  std::string both = site.dialect.word("and");
  DiagnosticBuilder diagnostic = site.say(error.span(), ChainedComparison, both);
  // Where both operators of logic share a level, the fix would regroup what comes before it.
  bool followsOr = false;
  for (Cursor at = site.start; at < middle; at = at.next())
    followsOr |= !site.syntax.andBindsTighter && at.is("or");
  if (!followsOr)
    diagnostic.fix(error.gapBefore(), " " + both + " " + middle.textUpTo(error));
  return Repair{diagnostic, firstThatFits(error, error.next(), {"+"})};
}

/// A name starts with a digit, as in `a = 2b;`.
std::optional<Repair> digitBeforeName(const ErrorSite &site) {
  Cursor digits = site.error.is("<INT>") ? site.error : site.error.previous();
  if (!digits.matches({"<INT>", "<ID>"}) || !digits.touchesNext())
    return std::nullopt;
  Cursor end = digits.next(2);
  return Repair{site.say(digits.spanUpTo(end), NameStartsWithDigit),
                firstThatFits(digits, end, {"<ID>"})};
}

/// A string is an operand or stands for a character, as in `print("a is " + a);` or `c = "x";`.
std::optional<Repair> stringOutOfPlace(const ErrorSite &site) {
  Cursor error = site.error;
  Span span = error.span();
  auto replacedBy = [&](Pattern token) { return firstThatFits(error, error.next(), {token}); };
  if (std::u32string_view text = error.characters();
      error.is("<STRING>") && text.size() == 3 && error.expects("<CHAR>"))
    return Repair{site.say(span, CharQuotes).fix(span, "'" + toUtf8(text.substr(1, 1)) + "'"),
                  replacedBy("<ID>")};
  if (error.is("<STRING>") && error.expectsValue())
    return Repair{site.say(span, StringOutOfPlace), replacedBy("<ID>")};
  if (error.follows("<STRING>") && site.typed == "+")
    return Repair{site.say(span, StringOutOfPlace).fix(span, ","), replacedBy(",")};
  return std::nullopt;
}

/// Offers to replace the operator at the error with a formula in terms of `a` and `b`, where each
/// operand is a single token and the formula surely means the same.
void offerFormula(const ErrorSite &site, DiagnosticBuilder &diagnostic, std::string_view formula) {
  Cursor left = site.error.previous();
  Cursor right = site.error.next();
  Cursor before = left.previous();
  Cursor after = right.next();
  // A power binds tighter than a product, and a remainder does not.
  bool followsProduct = formula != site.syntax.power && before.is("* /");
  if (formula.ends_with("..."))
    formula = right.text() == "2" ? "a * a" : right.text() == "3" ? "a * a * a" : "";
  // `$modulo` gives a float, which is only sure to do no harm when it is stored or compared.
  bool changesType = formula.starts_with("$") && formula != site.syntax.power &&
                     !(before.is("=") && after.is(";")) && !after.is(comparisons);
  // `x ^ 1 / 2` is meant as a root.
  bool isRoot = right.text() == "1" && after.is("/");
  if (formula.empty() || changesType || isRoot || followsProduct ||
      !left.matches({"<ID> <INT>", anyToken, "<ID> <INT>"}) || before.is("<STRAY>") ||
      after.is("( [ <STRAY>") || (before.is("-") && before.expectsValue()))
    return;
  std::string text;
  for (size_t at = 0; at < formula.size(); at++) {
    bool isOperand = (at == 0 || std::isalpha(formula[at - 1]) == 0) &&
                     (formula[at] == 'a' || formula[at] == 'b');
    text += isOperand ? (formula[at] == 'a' ? left : right).text() : std::string(1, formula[at]);
  }
  bool standsAlone = before.is("= ( ,") && (after.is("; ) ,") || after.is(comparisons));
  diagnostic.fix(left.spanUpTo(after), formula[0] == '$' || standsAlone ? text : "(" + text + ")");
}

/// The language has no operator for a remainder or a power, as in `a % 2` or `a ^ 2`.
std::optional<Repair> missingArithmetic(const ErrorSite &site) {
  Cursor error = site.error;
  bool isPower = site.typed == "^" || site.typed == "**";
  if (!isPower && site.typed != "%" && (site.typed != "mod" || !error.expects("*")))
    return std::nullopt;
  DiagnosticBuilder diagnostic = site.say(error.span(), NoSuchOperator, site.typed);
  if (!isPower && site.dialect.mixesNumbers) {
    diagnostic.hint(HintRemainderByLoop);
  } else {
    std::string_view formula = isPower ? site.syntax.power : site.syntax.remainder;
    diagnostic.hint(isPower ? HintPower : HintRemainder, formula);
    offerFormula(site, diagnostic, formula);
  }
  return Repair{diagnostic, firstThatFits(error, error.next(), {"*"})};
}

/// The language has no operator for negation, as in `!done` or `not done`.
std::optional<Repair> missingNegation(const ErrorSite &site) {
  if (site.typed != "!" && site.error.previous().text() != "not")
    return std::nullopt;
  Cursor sign = site.typed == "!" ? site.error : site.error.previous();
  return Repair{site.say(sign.span(), NoSuchOperator, sign.text()).hint(HintNegation),
                firstThatFits(sign, sign.next(), {""})};
}

} // namespace

const Mistakes expressionMistakes = {impliedProduct,    wrongEquals,     decimalComma,
                                     chainedComparison, digitBeforeName, stringOutOfPlace,
                                     missingArithmetic, missingNegation};

} // namespace duck::recovery
