// A statement may be one that the language lacks, or have the form that another language gives it.
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

using enum Message;

/// Finds the last brace of an `if` with all its further branches.
std::optional<Cursor> endOfBranches(Cursor condition) {
  for (Cursor branch = condition;;) {
    Cursor opener = branch.statementEnd();
    std::optional<Cursor> closer = opener.is("{") ? opener.next().findCloser(braces) : std::nullopt;
    if (!closer)
      return std::nullopt;
    branch = closer->next();
    if (!branch.is("else") && branch.text() != "elif")
      return closer;
  }
}

/// An `if` follows `else` with no braces round it, as in `} else if (a) {` or `} elif (a) {`.
std::optional<Repair> elseIf(const ErrorSite &site) {
  Cursor start = site.start;
  std::string first = lowerCase(start.text());
  bool isOneWord =
      (first == "elif" || first == "elseif" || first == "elsif" || first == "sinosi") &&
      start.follows("}") && start.next().is("(");
  bool isTwoWords = site.error == start.next() && start.matches({"else", "if"});
  if (!isOneWord && !isTwoWords)
    return std::nullopt;
  std::string ifWord = site.dialect.word("if");
  std::string elseWord = site.dialect.word("else");
  Cursor condition = start.next(isOneWord ? 1 : 2);
  Span span = start.spanUpTo(condition);
  DiagnosticBuilder diagnostic =
      site.say(span, ElseIf, isOneWord ? first : elseWord + " " + ifWord, ifWord, elseWord);
  if (std::optional<Cursor> last = endOfBranches(condition)) {
    std::string opening = elseWord + " { " + ifWord;
    diagnostic.fix({{span, opening}, {last->span().after(), " }"}}, FixReplace, opening + " ... }");
  }
  return Repair{diagnostic, replacing(start, condition, "if")};
}

/// An `else` has a condition, as in `} else (a) {`.
std::optional<Repair> elseWithCondition(const ErrorSite &site) {
  Cursor error = site.error;
  if (site.typed != "(" || !error.follows("else"))
    return std::nullopt;
  std::optional<Cursor> closer = error.next().findCloser(parentheses);
  if (!closer)
    return std::nullopt;
  return Repair{site.say(error.spanUpTo(closer->next()), ElseWithCondition, error.previous().text(),
                         site.dialect.word("if")),
                firstThatFits(error, closer->next(), {""})};
}

/// The word for `else` is written as two, as in `} si no {`.
std::optional<Repair> splitElse(const ErrorSite &site) {
  Cursor first = site.error.previous();
  Cursor body = site.error.next();
  std::string elseWord = site.dialect.word("else");
  if (!first.matches({"if", anyToken, "{"}) || first.text() + site.typed != elseWord)
    return std::nullopt;
  Span span = first.spanUpTo(body);
  return Repair{
      site.say(span, ForeignKeyword, first.text() + " " + site.typed, elseWord).fix(span, elseWord),
      firstThatFits(first, body, {"else"})};
}

/// Commas separate the parts of a `for`, as in `for (i = 0, i < n, i = i + 1)`.
std::optional<Repair> commasInFor(const ErrorSite &site) {
  Cursor error = site.error;
  std::optional<Cursor> opener = error.findOpener(parentheses);
  std::optional<Cursor> closer = error.findCloser(parentheses);
  if (site.typed != "," || !opener || !closer || !opener->follows("for"))
    return std::nullopt;
  Edit edit = {error, *closer};
  std::vector<Replacement> semicolons;
  int depth = 0;
  for (Cursor at = error; at < *closer; at = at.next()) {
    depth += at.depthChange(expressionBrackets);
    bool separates = depth == 0 && at.is(",");
    edit.tokens.push_back(separates ? replacing(at, ";").tokens[0] : at.token());
    if (separates)
      semicolons.push_back({at.span(), ";"});
  }
  if (!edit.fits())
    return std::nullopt;
  return Repair{site.say(error.span(), CommasInFor, opener->previous().text())
                    .fix(semicolons, FixReplace, ";"),
                edit};
}

/// A dialect without `for` is given one, as in `para (i = 0; i < n; i = i + 1) { }`.
std::optional<Repair> missingForLoop(const ErrorSite &site) {
  Cursor start = site.start;
  std::string word = lowerCase(start.text());
  if ((word != "for" && word != "para" && word != "por") ||
      std::ranges::count(site.dialect.lacks, "for") == 0 || !start.next().is("( <ID>") ||
      !start.expectsStatement())
    return std::nullopt;
  Cursor end =
      (start.next().is("(") ? start.next(2).findCloser(parentheses).value_or(start) : start)
          .pastStatement();
  // PSeInt ends its loop with a word.
  for (Cursor at = start; !at.is("{ } <EOF>") && at < start.next(searchDistance); at = at.next())
    if (lowerCase(at.text()) == "finpara") {
      end = at.next();
      break;
    }
  return Repair{site.say(start.span(), NoSuchStatement, start.text())
                    .hint(HintCountByHand, site.dialect.word("while")),
                Edit{start, end.is(";") ? end.next() : end}};
}

/// The language has no such statement as `break;`, `switch (a) {` or perhaps `do {`.
std::optional<Repair> missingStatement(const ErrorSite &site) {
  Cursor start = site.start;
  std::string word = lowerCase(start.text());
  bool leavesLoop = word == "break" || word == "continue";
  bool testsLast = !site.syntax.hasDoLoop && (word == "do" || word == "hacer" || word == "repetir");
  if (!start.expectsStatement() || (!leavesLoop && !testsLast && word != "switch") ||
      !start.statementEnd().is(leavesLoop ? Pattern(";") : Pattern("{")))
    return std::nullopt;
  Cursor end = start.pastStatement();
  if (testsLast && end.statementEnd().is(";") && end.is("while <ID>"))
    end = end.pastStatement();
  Message hint = leavesLoop ? HintLeaveLoop : testsLast ? HintTestFirst : HintChoose;
  return Repair{site.say(start.span(), NoSuchStatement, start.text())
                    .hint(hint, site.dialect.word(testsLast ? "while" : "if")),
                Edit{start, end}};
}

} // namespace

const Mistakes statementMistakes = {elseIf,      elseWithCondition, splitElse,
                                    commasInFor, missingForLoop,    missingStatement};

} // namespace duck::recovery
