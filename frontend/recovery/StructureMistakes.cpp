// Statements that the language lacks, and parts of a program that stand in the wrong place.
#include "frontend/recovery/Diagnoser.h"
#include "frontend/rules/Synonyms.h"

namespace duck {

using enum Message;

Found Diagnoser::elseIf() {
  std::string ifWord = dialect.word("if");
  std::string elseWord = dialect.word("else");
  std::string first = lowerCase(draft.text(start));
  bool isOneWord =
      (first == "elif" || first == "elseif" || first == "elsif" || first == "sinosi") &&
      draft.is(start - 1, "}") && draft.is(start + 1, "(");
  bool isTwoWords = draft.is(start, "else") && draft.is(error, "if") && error == start + 1;
  if (!isOneWord && !isTwoWords)
    return std::nullopt;
  size_t after = start + (isOneWord ? 1 : 2);
  Span span = draft.span(start, after);
  Diagnostic diagnostic =
      say(span, ElseIf, isOneWord ? first : elseWord + " " + ifWord, ifWord, elseWord);
  if (std::optional<size_t> last = endOfBranches(after)) {
    std::string opening = elseWord + " { " + ifWord;
    diagnostic.fixes.push_back({diagnostics.text(FixReplace, opening + " ... }"),
                                {{span, opening}, {draft.span(*last).after(), " }"}}});
  }
  return Repair{diagnostic, draft.replacing(start, after, "if")};
}

/// The last brace of an `if` with all its further branches.
std::optional<size_t> Diagnoser::endOfBranches(size_t index) {
  while (true) {
    index = draft.statementEnd(index);
    std::optional<size_t> close =
        draft.is(index, "{") ? draft.findCloser(index + 1, braces) : std::nullopt;
    if (!close || !(draft.is(*close + 1, "else") || draft.text(*close + 1) == "elif"))
      return close;
    index = *close + 1;
  }
}

Found Diagnoser::elseWithCondition() {
  std::optional<size_t> closer = draft.findCloser(error + 1, parentheses);
  if (typed != "(" || !draft.is(error - 1, "else") || !closer)
    return std::nullopt;
  return repair(say(draft.span(error, *closer + 1), ElseWithCondition, draft.text(error - 1),
                    dialect.word("if")),
                error, *closer + 1, {""});
}

Found Diagnoser::splitElse() {
  std::string elseWord = dialect.word("else");
  if (!draft.is(error - 1, "if") || draft.text(error - 1) + typed != elseWord ||
      !draft.is(error + 1, "{"))
    return std::nullopt;
  Span span = draft.span(error - 1, error + 1);
  return repair(withFix(say(span, ForeignKeyword, draft.text(error - 1) + " " + typed, elseWord),
                        span, elseWord),
                error - 1, error + 1, {"else"});
}

Found Diagnoser::semicolonBeforeBody() {
  Edit edit = {error, error + 1};
  std::optional<size_t> opener = draft.findOpener(error - 1, parentheses);
  if (typed != ";" || !draft.is(error - 1, ")") || !draft.is(error + 1, "do then {") || !opener ||
      !draft.is(*opener - 1, "if while for") || !fits(edit, 2))
    return std::nullopt;
  return Repair{withFix(say(draft.span(error), SemicolonBeforeBody, draft.text(*opener - 1)),
                        draft.span(error), ""),
                edit};
}

Found Diagnoser::commasInFor() {
  std::optional<size_t> opener = draft.findOpener(error, parentheses);
  std::optional<size_t> closer = draft.findCloser(error, parentheses);
  if (typed != "," || !opener || !closer || !draft.is(*opener - 1, "for"))
    return std::nullopt;
  Edit edit = {error, *closer};
  Fix fix = {diagnostics.text(FixReplace, ";")};
  for (size_t index = error, depth = 0; index < *closer; index++) {
    depth += draft.is(index, "( [") ? 1 : draft.is(index, ") ]") ? -1 : 0;
    bool separates = depth == 0 && draft.is(index, ",");
    edit.tokens.push_back(separates ? draft.replacing(index, index + 1, ";").tokens[0]
                                    : draft.token(index));
    if (separates)
      fix.replacements.push_back({draft.span(index), ";"});
  }
  if (!fits(edit))
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error), CommasInFor, draft.text(*opener - 1));
  diagnostic.fixes.push_back(fix);
  return Repair{diagnostic, edit};
}

/// The first token after the next block, or after the next `;` if that comes first.
size_t Diagnoser::pastStatement(size_t index) {
  size_t end = draft.statementEnd(index);
  if (draft.is(end, "{"))
    return draft.findCloser(end + 1, braces).value_or(end) + 1;
  return draft.is(end, ";") ? end + 1 : end;
}

Found Diagnoser::missingStatement() {
  std::string word = lowerCase(draft.text(start));
  bool leavesLoop = word == "break" || word == "continue";
  bool testsLast = !syntax.hasDoLoop && (word == "do" || word == "hacer" || word == "repetir");
  if (bool counts = word == "for" || word == "para" || word == "por";
      counts && std::ranges::count(dialect.lacks, "for") != 0 && draft.is(start + 1, "(") &&
      draft.expectsStatement(start)) {
    size_t end = pastStatement(draft.findCloser(start + 2, parentheses).value_or(start));
    return Repair{withHint(say(draft.span(start), NoSuchStatement, draft.text(start)),
                           HintCountByHand, dialect.word("while")),
                  Edit{start, draft.is(end, ";") ? end + 1 : end}};
  }
  if (!draft.expectsStatement(start) || (!leavesLoop && !testsLast && word != "switch") ||
      !draft.is(draft.statementEnd(start), leavesLoop ? Pattern(";") : Pattern("{")))
    return std::nullopt;
  size_t end = pastStatement(start);
  if (testsLast && draft.is(draft.statementEnd(end), ";") && draft.is(end, "while <ID>"))
    end = pastStatement(end);
  return Repair{withHint(say(draft.span(start), NoSuchStatement, draft.text(start)),
                         leavesLoop  ? HintLeaveLoop
                         : testsLast ? HintTestFirst
                                     : HintChoose,
                         dialect.word(testsLast ? "while" : "if")),
                Edit{start, end}};
}

Found Diagnoser::typeOnMain() {
  if (!draft.is(error, "main") || error == start || !draft.expects(start, "main"))
    return std::nullopt;
  // Only words that qualify a function may be removed. Anything else is an unfinished
  // declaration.
  for (size_t index = start; index < error; index++)
    if (!draft.is(index, types) && !draft.is(index, "<ID> void function"))
      return std::nullopt;
  if (fits(draft.replacing(error, error, ";"), 2))
    return std::nullopt;
  Span type = {draft.span(start).begin, draft.span(error).begin};
  Diagnostic diagnostic = say(draft.span(start, error), TypeOnMain, typed);
  if (syntax.mainIsFunction)
    return Repair{say(draft.span(start, error + 1), ForeignKeyword,
                      draft.source.utf8(draft.span(start, error + 1)),
                      dialect.word("main") + " " + dialect.word("function")),
                  draft.replacing(start, draft.statementEnd(error), "main function")};
  return Repair{withFix(diagnostic, type, ""), Edit{start, error}};
}

bool Diagnoser::startsFunction(size_t index) {
  bool hasType = draft.is(index, types) || draft.is(index, "void");
  return (draft.is(index, "function") && draft.is(index + 3, "(")) ||
         (hasType && draft.is(index + 1, "function")) ||
         (hasType && draft.is(index + 1, "<ID>") && draft.is(index + 2, "(") &&
          syntax.writesTypesLast);
}

/// With a brace missing above it, a function is in its place and only looks nested.
Found Diagnoser::misplacedFunction() {
  if (!startsFunction(error) || (error != start && !draft.is(error - 1, "end")) ||
      draft.expects(error, "main") || !draft.areBracesBalanced())
    return std::nullopt;
  size_t end = error;
  while (draft.is(draft.statementEnd(end), ";"))
    end = pastStatement(end);
  end = pastStatement(end);
  while (draft.is(end, "{ ] ;"))
    end = draft.is(end, "{") ? pastStatement(end) : end + 1;
  return Repair{say(draft.span(error), MisplacedFunction, dialect.word("main")), Edit{error, end}};
}

} // namespace duck
