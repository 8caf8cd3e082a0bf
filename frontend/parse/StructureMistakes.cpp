// Statements that the language lacks, and parts of a program that stand in the wrong place.
#include "frontend/parse/Diagnoser.h"
#include "frontend/parse/Parse.h"
#include "frontend/rules/Synonyms.h"

namespace duck {
namespace {

using enum Message;

class StructureMistakes : Diagnoser {
public:
  StructureMistakes(Draft &draft, const Diagnostics &diagnostics) : Diagnoser(draft, diagnostics) {}

  Found find() {
    using M = StructureMistakes;
    for (auto recognise :
         {&M::otherLanguage, &M::elseIf, &M::elseWithCondition, &M::splitElse, &M::commasInFor,
          &M::missingStatement, &M::typeOnMain, &M::misplacedFunction, &M::stringVariable,
          &M::lateGlobals, &M::declarationAmongStatements})
      if (Found repair = (this->*recognise)())
        return repair;
    return std::nullopt;
  }

private:
  /// A whole program with another language's extension.
  Found otherLanguage() {
    constexpr size_t convincing = 10;
    for (const Dialect &dialect : dialects()) {
      if (error != 0 || dialect.firstWord != typed)
        continue;
      Draft other(grammarOf(dialect), draft.source);
      if (!other.findError() || other.error() > convincing)
        return Repair{say(draft.span(0), OtherLanguage, dialect.name,
                          dialect.extensions.substr(0, dialect.extensions.find(' '))),
                      std::nullopt, true};
    }
    return std::nullopt;
  }

  Found elseIf() {
    std::string ifWord = has("si") ? "si" : "if";
    std::string elseWord = has("sino") ? "sino" : "else";
    std::string first = lowerCase(draft.text(start));
    bool isOneWord =
        (first == "elif" || first == "elseif" || first == "elsif" || first == "sinosi") &&
        draft.is(start - 1, "}") && draft.is(start + 1, "(");
    bool isTwoWords = draft.is(start, elseWord) && draft.is(error, ifWord) && error == start + 1;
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
    return Repair{diagnostic, draft.replacing(start, after, ifWord)};
  }

  /// The last brace of an `if` with all its further branches.
  std::optional<size_t> endOfBranches(size_t index) {
    while (true) {
      index = draft.statementEnd(index);
      std::optional<size_t> close =
          draft.is(index, "{") ? draft.findCloser(index + 1, "{", "}") : std::nullopt;
      if (!close || !(draft.is(*close + 1, "else sino") || draft.text(*close + 1) == "elif"))
        return close;
      index = *close + 1;
    }
  }

  Found declarationAmongStatements() {
    bool startsWithKeyword = draft.is(start, types) || draft.is(start, "var const");
    bool isNameAndType = draft.is(error, ": ,") && error == start + 1 &&
                         draft.is(draft.statementEnd(error) - 1, types);
    if (draft.is(error, types) && draft.is(error - 1, "(") && draft.is(error + 2, "="))
      return repair(
          withHint(say(draft.span(error, error + 2), DeclarationAmongStatements), HintDeclareAbove),
          error, error + 1, {""});
    size_t end = draft.statementEnd(error);
    bool isDeclaration = (startsWithKeyword && error == start) || isNameAndType;
    if (!isDeclaration || !draft.expectsStatement(start) || !draft.is(end, ";") ||
        draft.is(start + 1, "module"))
      return std::nullopt;
    return Repair{
        withHint(say(draft.span(start, end + 1), DeclarationAmongStatements), HintDeclareAbove),
        Edit{start, end + 1}};
  }

  Found elseWithCondition() {
    std::optional<size_t> closer = draft.findCloser(error + 1, "(", ")");
    if (typed != "(" || !draft.is(error - 1, "else sino") || !closer)
      return std::nullopt;
    return repair(say(draft.span(error, *closer + 1), ElseWithCondition, draft.text(error - 1),
                      has("si") ? "si" : "if"),
                  error, *closer + 1, {""});
  }

  Found splitElse() {
    if (!draft.is(error - 1, "si") || typed != "no" || !draft.is(error + 1, "{"))
      return std::nullopt;
    Span span = draft.span(error - 1, error + 1);
    return repair(withFix(say(span, ForeignKeyword, "si no", "sino"), span, "sino"), error - 1,
                  error + 1, {"sino"});
  }

  Found commasInFor() {
    std::optional<size_t> opener = draft.findOpener(error, "(", ")");
    std::optional<size_t> closer = draft.findCloser(error, "(", ")");
    if (typed != "," || !opener || !closer || !draft.is(*opener - 1, "for por"))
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
  size_t pastStatement(size_t index) {
    size_t end = draft.statementEnd(index);
    if (draft.is(end, "{"))
      return draft.findCloser(end + 1, "{", "}").value_or(end) + 1;
    return draft.is(end, ";") ? end + 1 : end;
  }

  Found missingStatement() {
    std::string word = lowerCase(draft.text(start));
    bool leavesLoop = word == "break" || word == "continue";
    bool testsLast = !has("do") && (word == "do" || word == "hacer" || word == "repetir");
    if (!draft.expectsStatement(start) || (!leavesLoop && !testsLast && word != "switch") ||
        !draft.is(draft.statementEnd(start), leavesLoop ? ";" : "{"))
      return std::nullopt;
    size_t end = pastStatement(start);
    if (testsLast && draft.is(draft.statementEnd(end), ";") && draft.is(end, "mientras <ID>"))
      end = pastStatement(end);
    return Repair{withHint(say(draft.span(start), NoSuchStatement, draft.text(start)),
                           leavesLoop  ? HintLeaveLoop
                           : testsLast ? HintTestFirst
                                       : HintChoose,
                           has("si") ? (testsLast ? "mientras" : "si") : "if"),
                  Edit{start, end}};
  }

  Found typeOnMain() {
    if (!draft.is(error, "main principal") || error == start ||
        !draft.expects(start, "main principal"))
      return std::nullopt;
    // Only words that qualify a function may be removed. Anything else is an unfinished
    // declaration.
    for (size_t index = start; index < error; index++)
      if (!draft.is(index, types) &&
          !draft.is(index, "<ID> void vacio vacia vacío vacía funcion función module"))
        return std::nullopt;
    if (fits(draft.replacing(error, error, ";"), 2))
      return std::nullopt;
    Span type = {draft.span(start).begin, draft.span(error).begin};
    Diagnostic diagnostic = say(draft.span(start, error), TypeOnMain, typed);
    if (has("funcion"))
      return Repair{say(draft.span(start, error + 1), ForeignKeyword,
                        draft.source.utf8(draft.span(start, error + 1)), "principal funcion"),
                    draft.replacing(start, draft.statementEnd(error), "principal funcion")};
    return Repair{withFix(diagnostic, type, ""), Edit{start, error}};
  }

  bool startsFunction(size_t index) {
    bool hasType = draft.is(index, types) || draft.is(index, "void");
    return (draft.is(index, "funcion función module") && draft.is(index + 3, "(")) ||
           (hasType && draft.is(index + 1, "module")) ||
           (hasType && draft.is(index + 1, "<ID>") && draft.is(index + 2, "(") && has("const"));
  }

  /// With a brace missing above it, a function is in its place and only looks nested.
  Found misplacedFunction() {
    if (!startsFunction(error) || (error != start && !draft.is(error - 1, "end")) ||
        draft.expects(error, "main principal") || !draft.areBracesBalanced())
      return std::nullopt;
    size_t end = error;
    while (draft.is(draft.statementEnd(end), ";"))
      end = pastStatement(end);
    end = pastStatement(end);
    while (draft.is(end, "{ ] ;"))
      end = draft.is(end, "{") ? pastStatement(end) : end + 1;
    return Repair{say(draft.span(error), MisplacedFunction, has("main") ? "main" : "principal"),
                  Edit{error, end}};
  }

  Found stringVariable() {
    size_t at = draft.is(error, "cadena <ID>") && !draft.expectsStatement(start) ? error : start;
    std::string word = lowerCase(draft.text(at));
    if ((word != "cadena" && word != "string") ||
        (!draft.is(at + 1, "<ID>") && !draft.is(at - 1, ":")))
      return std::nullopt;
    return repair(say(draft.span(at), NoStringVariables), at, at + 1, {"int", "entero"});
  }

  /// Declarations after a function, or between `main` and its body.
  Found lateGlobals() {
    size_t at = draft.is(error, "var const") ? error : start;
    bool followsMain = draft.is(at - 1, "main") || (draft.is(at - 3, "main") && at == error);
    bool isDeclaration = draft.is(at, "var const") || (has("funcion") && draft.is(at, types));
    if (!isDeclaration || at != error || (!followsMain && !draft.expects(at, "main principal")))
      return std::nullopt;
    size_t end = at;
    while (draft.is(draft.statementEnd(end), ";") && (end == at || !fits({at, end}, 3)))
      end = pastStatement(end);
    if (end == at)
      return std::nullopt;
    return Repair{say(draft.span(at, end), followsMain ? VariablesOfMain : LateGlobals),
                  Edit{at, end}};
  }
};

} // namespace

std::optional<Repair> findStructureMistake(Draft &draft, const Diagnostics &diagnostics) {
  return StructureMistakes(draft, diagnostics).find();
}

} // namespace duck
