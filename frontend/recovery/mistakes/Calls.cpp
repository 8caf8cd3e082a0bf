// A call, or a statement that looks like one, may be written as another language would have it.
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

using enum Message;

/// The language reads with a function of its library, but the program has a statement: `leer(a);`.
std::optional<Repair> readAsStatement(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  const std::string function = "leer";
  Cursor end = error.statementEnd();
  if (error != start.next() || !start.expectsStatement() || !end.is(";"))
    return std::nullopt;
  bool meansRead = start.text() == function || !synonymsAmong(start.text(), {function}).empty();
  if (!meansRead || std::ranges::count(ir::namesIn(site.dialect.library), function) == 0 ||
      site.isUsedBefore(start))
    return std::nullopt;
  bool hasParentheses = site.typed == "(" && end.follows(")");
  Cursor variable = hasParentheses ? error.next() : error;
  if (!variable.is("<ID>"))
    return std::nullopt;
  std::string target = variable.textUpTo(hasParentheses ? end.previous() : end);
  Span span = start.spanUpTo(end);
  bool isOne = target.find(',') == std::string::npos;
  DiagnosticBuilder diagnostic = site.say(span, ReadIsFunction, isOne ? target : variable.text());
  if (isOne)
    diagnostic.fix(span, target + " = " + std::string(site.syntax.callSigil) + function + "()");
  return Repair{diagnostic, Edit{start, end.next()}};
}

/// Another language's word prints or reads, with no parentheses either, as in `Escribir "Hola";`.
std::optional<Repair> foreignStatement(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  if (error != start.next() || !start.matches({"<ID>", "<STRING> <ID> <INT> <FLOAT>"}) ||
      !start.expectsStatement() || error.startsLine())
    return std::nullopt;
  for (const std::string &keyword : synonymsAmong(start.text(), site.grammar.vocabulary())) {
    if (!site.grammar.is(*site.grammar.kindSpelt(keyword), "print read"))
      continue;
    Cursor end = std::min(error.statementEnd(), error.nextLine());
    bool isEnded = end.is(";");
    std::string form = keyword + "(...);";
    Replacement opening = {{start.span().begin, error.span().begin}, keyword + "("};
    Replacement closing = {end.gapBefore(), isEnded ? ")" : ");"};
    return Repair{site.say(start.span(), ForeignKeyword, start.text(), form)
                      .fix({opening, closing}, FixReplace, form),
                  Edit{start, isEnded ? end.next() : end}};
  }
  return std::nullopt;
}

/// A method is called, as in `System.out.println(a)` or `turtle.forward(10)`.
std::optional<Repair> dottedCall(const ErrorSite &site) {
  Cursor start = site.start;
  Cursor method = start;
  while (method.is("<ID>") && method.next().text() == ".")
    method = method.next(2);
  Cursor opener = method.next();
  if (method == start || site.error != start.next() || !opener.is("("))
    return std::nullopt;
  Span span = start.spanUpTo(opener);
  std::string word = method.text() == "log" ? "print" : method.text();
  std::vector<std::string> keywords = synonymsAmong(word, site.grammar.vocabulary());
  if (site.grammar.kindSpelt(word))
    keywords = {word};
  if (keywords.empty())
    return Repair{site.say(span, NoDots)};
  DiagnosticBuilder diagnostic =
      site.say(span, ForeignKeyword, site.source.utf8(span), keywords[0]);
  if (!takesFormat(word))
    diagnostic.fix(span, keywords[0]);
  return Repair{diagnostic, replacing(start, opener, *site.grammar.kindSpelt(keywords[0]))};
}

/// The name of a function stands alone as a statement, as in `menu;`.
std::optional<Repair> bareCall(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  if (site.typed != ";" || error != start.next() || !start.is("<ID>") || !error.expects("("))
    return std::nullopt;
  for (Cursor at = start.backAtMost(searchDistance); at < start; at = at.next())
    if (at.next().is("(") && at.text() == start.text())
      return Repair{
          site.say(start.span(), NeedsParentheses, start.text()).fix(error.gapBefore(), "()"),
          firstThatFits(error, error, {"( )"})};
  return std::nullopt;
}

} // namespace

const Mistakes callMistakes = {readAsStatement, foreignStatement, dottedCall, bareCall};

} // namespace duck::recovery
