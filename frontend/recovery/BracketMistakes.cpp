// Pairs of brackets that are missing, needless or of the wrong kind. Mending one side alone would
// only move the error to the other.
#include "frontend/recovery/Diagnoser.h"

namespace duck {

using enum Message;

/// An edit that keeps the tokens from `from` up to `to`, between two new ones.
Edit Diagnoser::enclosing(size_t from, size_t to, Pattern open, Pattern close) {
  Edit edit = draft.replacing(from, from, open);
  edit.to = to;
  for (size_t index = from; index < to; index++)
    edit.tokens.push_back(draft.token(index));
  std::ranges::copy(draft.replacing(to, to, close).tokens, std::back_inserter(edit.tokens));
  return edit;
}

/// The same, in place of the brackets that are there.
Edit Diagnoser::exchanging(size_t opener, size_t closer, Pattern open, Pattern close) {
  Edit edit = enclosing(opener + 1, closer, open, close);
  return {opener, closer + 1, edit.tokens};
}

Diagnostic Diagnoser::withPair(Diagnostic diagnostic, const std::string &pair, Replacement open,
                               Replacement close) const {
  diagnostic.fixes.push_back(
      {diagnostics.text(FixReplace, pair), {std::move(open), std::move(close)}});
  return diagnostic;
}

/// Where a function has one pair of braces for its variables, and one for its statements.
Found Diagnoser::noBracesForVariables() {
  Edit edit = draft.replacing(error, error, "} {");
  // Two names in a row are a declaration with a misspelt type.
  bool looksLikeDeclaration = draft.is(error, "<ID>") && draft.is(error + 1, "<ID>");
  if (error != start || !draft.expects(error, types) || draft.is(error, "{") ||
      looksLikeDeclaration || !fits(edit))
    return std::nullopt;
  std::optional<size_t> closer = draft.findCloser(error, braces);
  if (closer && draft.is(*closer + 1, "{"))
    return Repair{say(draft.span(error), StatementAmongDeclarations)};
  Diagnostic diagnostic = say(draft.span(error), TwoPairsOfBraces);
  return Repair{draft.is(error - 1, "{")
                    ? withFix(diagnostic, draft.span(error - 1).start(), "{} ")
                    : withFix(diagnostic, draft.span(error - 1).after(), " } {"),
                edit};
}

Found Diagnoser::noBraces() {
  if (!draft.expects(error, "{") || draft.is(error + 1, "{") || !draft.areBracesBalanced())
    return std::nullopt;
  // After the program's name, the braces belong round all that follows.
  if (typed == ";" && error > 2)
    return repair(say(draft.span(error), BodyNeedsBraces), error, error + 1, {"{ }"});
  std::optional<size_t> end = endOfBody();
  if (!end || !fits(draft.replacing(error, error, "{"), 2) || draft.is(error, "( + -"))
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error, *end), BodyNeedsBraces);
  // Nothing tells which `if` a following `else` belongs to.
  if (!draft.is(error, "if") || !draft.is(*end, "else"))
    diagnostic = withPair(diagnostic, "{ ... }", {draft.span(error - 1).after(), " {"},
                          {draft.span(*end - 1).after(), " }"});
  return Repair{diagnostic, enclosing(error, *end, "{", "}")};
}

/// One statement, and those that are indented under the same heading.
std::optional<size_t> Diagnoser::endOfBody() {
  bool isIndented = startsLine(error) && draft.indentation(error) > draft.indentation(error - 1);
  size_t end = error;
  do {
    end = draft.statementEnd(end);
    std::optional<size_t> last = draft.is(end, "{")   ? draft.findCloser(end + 1, braces)
                                 : draft.is(end, ";") ? std::optional(end)
                                                      : std::nullopt;
    if (!last)
      return std::nullopt;
    end = *last + 1;
  } while (isIndented && !draft.is(end, "} ] <EOF>") && !draft.token(end).isInvented &&
           draft.indentation(end) >= draft.indentation(error));
  return end;
}

/// The first token after a statement's condition or arguments.
size_t Diagnoser::endOfHeading() {
  size_t end = draft.statementEnd(error);
  return draft.is(end - 1, "then do") ? end - 1 : end;
}

Found Diagnoser::noParentheses() {
  if (!draft.expects(error, "(") || draft.expects(error, "<FLOAT>"))
    return std::nullopt;
  Span gap = draft.span(error - 1).after();
  Diagnostic diagnostic = say(draft.span(error - 1), NeedsParentheses, draft.text(error - 1));
  if (Edit edit = draft.replacing(error, error, "( )");
      (draft.is(error - 2, "$") || !draft.is(error - 1, "<ID>") || typed == "{") &&
      !draft.is(error, "<ID>") && fits(edit, 2))
    return Repair{withFix(diagnostic, gap, "()"), edit};
  size_t end = endOfHeading();
  if (end <= error || draft.is(error - 1, "<ID>"))
    return std::nullopt;
  Edit edit = enclosing(error, end, "(", ")");
  if (!fits(edit))
    return std::nullopt;
  return Repair{withPair(diagnostic, "( ... )", {draft.span(error).start(), "("},
                         {draft.span(end - 1).after(), ")"}),
                edit};
}

/// `if (a > 1) and (b > 1)`.
Found Diagnoser::conditionOutsideParentheses() {
  if (!draft.is(error - 1, ")") || !draft.is(error, "and or < > <= >= == !="))
    return std::nullopt;
  std::optional<size_t> opener = draft.findOpener(error - 1, parentheses);
  if (!opener)
    return std::nullopt;
  size_t end = endOfHeading();
  Edit edit = enclosing(*opener, end, "(", ")");
  if (!fits(edit))
    return std::nullopt;
  return Repair{withPair(say(draft.span(*opener, end), WholeInParentheses), "( ... )",
                         {draft.span(*opener).start(), "("}, {draft.span(end - 1).after(), ")"}),
                edit};
}

Found Diagnoser::needlessParentheses() {
  std::optional<size_t> closer = draft.findCloser(error + 1, parentheses);
  if (typed != "(" || !closer || !draft.grammar.isKeyword(draft.token(error - 1).kind) ||
      draft.is(error - 1, "do") || draft.is(*closer + 1, ";"))
    return std::nullopt;
  Edit edit = exchanging(error, *closer, "", "");
  if (!fits(edit))
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error, *closer + 1), NoParentheses, draft.text(error - 1));
  bool wouldJoin = draft.touchesNext(error - 1) && *closer > error + 1;
  diagnostic.fixes.push_back(
      {diagnostics.text(FixRemove),
       {{draft.span(error), wouldJoin ? " " : ""}, {draft.span(*closer), ""}}});
  return Repair{diagnostic, edit};
}

/// `v = {1, 2}` and `v(0)`.
Found Diagnoser::wrongBracketsOnArray() {
  bool isList = typed == "{" && draft.is(error - 1, "= [ ,");
  bool isIndex = typed == "(" && draft.is(error - 1, "<ID>") && wasIndexedBefore(error - 1);
  if ((!isList && !isIndex) || !syntax.hasArrays)
    return std::nullopt;
  std::optional<size_t> closer = draft.findCloser(error + 1, isList ? braces : parentheses);
  if (!closer)
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error, *closer + 1), SquareBrackets);
  Edit edit = {error, *closer + 1};
  Fix fix = {diagnostics.text(FixReplace, "[ ... ]")};
  for (size_t index = error; index <= *closer; index++) {
    bool opens = index == error || (isList && draft.is(index, "{"));
    bool closes = index == *closer || (isList && draft.is(index, "}"));
    Pattern square = opens ? squareBrackets.open : squareBrackets.close;
    edit.tokens.push_back(opens || closes ? draft.replacing(index, index + 1, square).tokens[0]
                                          : draft.token(index));
    if (opens || closes)
      fix.replacements.push_back({draft.span(index), std::string(square.names)});
  }
  if (!fits(edit))
    return std::nullopt;
  diagnostic.fixes.push_back(fix);
  return Repair{diagnostic, edit};
}

bool Diagnoser::wasIndexedBefore(size_t name) {
  for (size_t index = name - std::min(name, Draft::searchDistance); index < name; index++)
    if (draft.is(index + 1, "[") && draft.is(index, "<ID>") &&
        draft.text(index) == draft.text(name))
      return true;
  return false;
}

Found Diagnoser::commaBetweenIndexes() {
  Edit edit = draft.replacing(error, error + 1, "] [");
  if (typed != "," || !fits(edit, 2))
    return std::nullopt;
  Span comma = {draft.span(error).begin, draft.span(error + 1).begin};
  return Repair{withFix(say(draft.span(error), OneIndexEach), comma, "]["), edit};
}

} // namespace duck
