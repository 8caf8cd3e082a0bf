// Calls, and the statements that look like them, written as another language would.
#include "frontend/diagnostics/Usage.h"
#include "frontend/recovery/Diagnoser.h"
#include "frontend/rules/Colors.h"
#include "frontend/rules/Synonyms.h"

namespace duck {

using enum Message;

namespace {

constexpr Pattern turtleStatements = "Line Turn Size Color";

bool means(const std::string &word, const std::string &idea) {
  return word == idea || !synonymsAmong(word, {idea}).empty();
}

} // namespace

/// IntroProg reads with a function, where PSeInt and MeMySelf have a statement.
Found Diagnoser::readAsStatement() {
  size_t end = draft.statementEnd(error);
  if (dialect.library != ir::Library::Statistics || error != start + 1 ||
      !draft.expectsStatement(start) || !means(draft.text(start), "leer") || !draft.is(end, ";") ||
      isUsedBefore(start))
    return std::nullopt;
  size_t brackets = typed == "(" && draft.is(end - 1, ")") ? 1 : 0;
  if (!draft.is(error + brackets, "<ID>"))
    return std::nullopt;
  std::string target = draft.source.utf8(draft.span(error + brackets, end - brackets));
  Span span = draft.span(start, end);
  bool isOne = target.find(',') == std::string::npos;
  Diagnostic diagnostic = say(span, ReadIsFunction, isOne ? target : draft.text(error + brackets));
  return Repair{isOne ? withFix(diagnostic, span, target + " = $leer()") : diagnostic,
                Edit{start, end + 1}};
}

/// Another language's word for printing or reading, with no parentheses either.
Found Diagnoser::foreignStatement() {
  if (error != start + 1 || !draft.is(start, "<ID>") || !draft.expectsStatement(start) ||
      !draft.is(error, "<STRING> <ID> <INT> <FLOAT>") || startsLine(error))
    return std::nullopt;
  std::string word = draft.text(start);
  for (const std::string &keyword : synonymsAmong(word, draft.grammar.vocabulary())) {
    if (!draft.grammar.is(*draft.grammar.kindSpelt(keyword), "print read"))
      continue;
    size_t end = std::min(draft.statementEnd(error), nextLine(error));
    bool isEnded = draft.is(end, ";");
    Diagnostic diagnostic = say(draft.span(start), ForeignKeyword, word, keyword + "(...);");
    diagnostic.fixes.push_back(
        {diagnostics.text(FixReplace, keyword + "(...);"),
         {{{draft.span(start).begin, draft.span(error).begin}, keyword + "("},
          {draft.span(end - 1).after(), isEnded ? ")" : ");"}}});
    return Repair{diagnostic, Edit{start, isEnded ? end + 1 : end}};
  }
  return std::nullopt;
}

/// `System.out.println(a)` and `turtle.forward(10)`.
Found Diagnoser::dottedCall() {
  size_t last = start;
  while (draft.is(last, "<ID>") && draft.text(last + 1) == ".")
    last += 2;
  if (last == start || error != start + 1 || !draft.is(last + 1, "("))
    return std::nullopt;
  Span span = draft.span(start, last + 1);
  std::string word = draft.text(last) == "log" ? "print" : draft.text(last);
  std::vector<std::string> keywords = synonymsAmong(word, draft.grammar.vocabulary());
  if (draft.grammar.kindSpelt(word))
    keywords = {word};
  if (keywords.empty())
    return Repair{say(span, NoDots)};
  Diagnostic diagnostic = say(span, ForeignKeyword, draft.source.utf8(span), keywords[0]);
  return Repair{takesFormat(word) ? diagnostic : withFix(diagnostic, span, keywords[0]),
                draft.replacing(start, last + 1, *draft.grammar.kindSpelt(keywords[0]))};
}

Found Diagnoser::callWithoutSigil() {
  if (!draft.is(error, "(") || !draft.is(error - 1, "<ID>") || !draft.expects(error - 1, "$"))
    return std::nullopt;
  Span name = draft.span(error - 1);
  std::string word = draft.text(error - 1);
  Edit edit = draft.replacing(error - 1, error - 1, "$");
  std::vector<std::string> ours = isUsedBefore(error - 1)
                                      ? std::vector<std::string>()
                                      : synonymsAmong(word, ir::namesIn(dialect.library));
  if (ours.empty() || ir::findBuiltin(word))
    return Repair{withFix(say(name, CallWithoutSigil, word), name.start(), "$"), edit};
  return Repair{withFix(say(name, ForeignKeyword, word, "$" + ours[0]), name, "$" + ours[0]), edit};
}

/// The name of a function, alone as a statement.
Found Diagnoser::bareCall() {
  if (typed != ";" || error != start + 1 || !draft.is(start, "<ID>") || !draft.expects(error, "("))
    return std::nullopt;
  for (size_t index = start - std::min(start, Draft::searchDistance); index < start; index++)
    if (draft.is(index + 1, "(") && draft.text(index) == draft.text(start))
      return repair(withFix(say(draft.span(start), NeedsParentheses, draft.text(start)),
                            draft.span(start).after(), "()"),
                    error, error, {"( )"});
  return std::nullopt;
}

/// `f(int a)`, or `f(a: int)`.
Found Diagnoser::typesInCall() {
  auto typeAt = [&](size_t index) -> size_t {
    return draft.is(index, types) && draft.is(index + 1, "<ID> <INT> <FLOAT>") &&
                   draft.is(index - 1, "( ,")
               ? 1
           : draft.is(index, ":") && draft.is(index + 1, types) && draft.is(index + 2, ", )") ? 2
                                                                                              : 0;
  };
  std::optional<size_t> opener = draft.findOpener(error, parentheses);
  std::optional<size_t> closer = draft.findCloser(error, parentheses);
  if (typeAt(error) == 0 || !opener || !closer || !draft.is(*opener - 1, "<ID>") ||
      !draft.expects(*opener + 1, "<FLOAT>") || draft.is(*closer + 1, "{ ["))
    return std::nullopt;
  Edit edit = {error, *closer};
  Fix fix = {diagnostics.text(FixRemove)};
  for (size_t index = error; index < *closer; index++) {
    if (size_t count = typeAt(index)) {
      fix.replacements.push_back({{draft.span(index).begin, draft.span(index + count).begin}, ""});
      index += count - 1;
    } else {
      edit.tokens.push_back(draft.token(index));
    }
  }
  Diagnostic diagnostic = say(draft.span(error, error + typeAt(error)), TypesInCall);
  diagnostic.fixes.push_back(fix);
  return fits(edit) ? Found(Repair{diagnostic, edit}) : std::nullopt;
}

Found Diagnoser::emptyIndex() {
  if (typed != "]" || !draft.is(error - 1, "[") || !draft.is(error - 2, "<ID>") ||
      !draft.is(error - 3, "( ,") || !draft.expects(error, "<FLOAT>"))
    return std::nullopt;
  size_t end = error + 1;
  while (draft.is(end, "[") && draft.is(end + 1, "]"))
    end += 2;
  Span span = draft.span(error - 1, end);
  return repair(withFix(say(span, ArrayByName, draft.text(error - 2)), span, ""), error - 1, end,
                {""});
}

/// A turtle's statements are part of the grammar, so a wrong count of arguments is a syntax error.
Found Diagnoser::turtleArguments() {
  std::optional<size_t> closer = draft.findCloser(start + 2, parentheses);
  bool takesOne = draft.is(start, turtleStatements);
  if ((!takesOne && !draft.is(start, "Point PenUp PenDown")) || !draft.is(start + 1, "(") ||
      !closer || error > *closer)
    return std::nullopt;
  std::string name = draft.text(start);
  if (name == "Color" && *closer == start + 3 && draft.is(error, "<ID>")) {
    std::string color = findColor(typed) ? typed : closestColorName(typed).value_or(typed);
    return repair(
        withFix(say(draft.span(error), ColorNeedsQuotes), draft.span(error), '"' + color + '"'),
        error, error + 1, {"<STRING>"});
  }
  size_t given = *closer == start + 2 ? 0 : 1;
  for (size_t index = start + 2, depth = 0; index < *closer; index++) {
    depth += draft.is(index, "(") ? 1 : draft.is(index, ")") ? -1 : 0;
    given += depth == 0 && draft.is(index, ",") ? 1 : 0;
  }
  if (given == (takesOne ? 1 : 0) || !draft.is(*closer + 1, ";"))
    return std::nullopt;
  Diagnostic diagnostic =
      say(draft.span(start, *closer + 1), TurtleArguments, name,
          takesOne ? diagnostics.text(OneArgument) : diagnostics.text(Arguments, "0"),
          std::to_string(given));
  diagnostic.notes.push_back(usageOf(*ir::findBuiltin(name), dialect, diagnostics));
  if (given == 2 && typed == "," && draft.is(error - 1, "<INT>") && draft.is(error + 1, "<INT>") &&
      draft.touchesNext(error) && draft.text(error + 1).size() == 1)
    diagnostic = withHint(diagnostic, HintDecimalPoint);
  return Repair{diagnostic, Edit{start, *closer + 2}};
}

/// Words in a print, the first of which the program has never mentioned.
Found Diagnoser::unquotedText() {
  std::optional<size_t> closer = draft.findCloser(start + 2, parentheses);
  if (!draft.is(start, "print") || !draft.is(start + 1, "(") || !closer || error >= *closer ||
      draft.line(*closer) != draft.line(start))
    return std::nullopt;
  size_t first = error;
  while (first > start + 2 && !draft.is(first - 1, ","))
    first--;
  bool opensText = draft.text(first) == "¡" || draft.text(first) == "¿";
  if (!opensText && (!draft.is(first, "<ID>") || isUsedBefore(first) || draft.is(first + 1, "( [")))
    return std::nullopt;
  // The text ends at a comma only if a value follows that.
  auto endsText = [&](size_t index) {
    return draft.is(index, ",") && (!draft.is(index + 1, "<ID>") || isUsedBefore(index + 1));
  };
  size_t end = first;
  for (; end < *closer && !endsText(end); end++)
    if (draft.is(end, "<STRING> <UNCLOSED_STRING> <CURLY_QUOTED>"))
      return std::nullopt;
  Diagnostic diagnostic = say(draft.span(first, end), SingleQuotes);
  // A variable at the end may be meant as an item of its own.
  if (!draft.is(end - 1, "<ID>") || !isUsedBefore(end - 1))
    diagnostic = withPair(diagnostic, "\"...\"", {draft.span(first).start(), "\""},
                          {draft.span(end - 1).after(), "\""});
  return repair(diagnostic, first, end, {"<STRING>"});
}

/// In an earlier statement, as a declared name would be.
bool Diagnoser::isUsedBefore(size_t name) {
  std::u32string_view text = draft.source.text(draft.span(name));
  // The third token is the first after the program's own name.
  for (size_t index = std::max<size_t>(2, start - std::min(start, Draft::searchDistance));
       index < start; index++)
    if (draft.source.text(draft.span(index)) == text && !draft.is(index - 1, "$"))
      return true;
  return false;
}

} // namespace duck
