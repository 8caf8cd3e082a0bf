// Declarations in the wrong place, or in another language's form.
#include "frontend/recovery/Diagnoser.h"
#include "frontend/rules/Synonyms.h"

namespace duck {

using enum Message;

Found Diagnoser::stringVariable() {
  size_t at = draft.is(error, "string <ID>") && !draft.expectsStatement(start) ? error : start;
  std::string word = lowerCase(draft.text(at));
  if (dialect.forms.contains(Form::StringValue) || (word != "cadena" && word != "string") ||
      (!draft.is(at + 1, "<ID>") && !draft.is(at - 1, ":")))
    return std::nullopt;
  return repair(say(draft.span(at), NoStringVariables), at, at + 1, {"int"});
}

Found Diagnoser::missingConstants() {
  size_t end = draft.statementEnd(error);
  if (!syntax.writesTypesLast || draft.text(start) != "const" || !draft.is(start, "<ID>") ||
      !draft.is(start + 1, "<ID>") || !draft.is(end, ";"))
    return std::nullopt;
  return Repair{say(draft.span(start), NoConstants, dialect.word("var")), Edit{start, end + 1}};
}

/// Declarations after a function, or between `main` and its body.
Found Diagnoser::lateGlobals() {
  size_t at = draft.is(error, "var const") ? error : start;
  bool followsMain = !syntax.mainIsFunction &&
                     (draft.is(at - 1, "main") || (draft.is(at - 3, "main") && at == error));
  bool isDeclaration = draft.is(at, "var const") || (syntax.mainIsFunction && draft.is(at, types));
  if (!isDeclaration || at != error || (!followsMain && !draft.expects(at, "main")))
    return std::nullopt;
  size_t end = at;
  while (draft.is(draft.statementEnd(end), ";") && (end == at || !fits({at, end}, 3)))
    end = pastStatement(end);
  if (end == at)
    return std::nullopt;
  return Repair{
      say(draft.span(at, end), followsMain ? VariablesOfMain : LateGlobals, dialect.word("main")),
      Edit{at, end}};
}

Found Diagnoser::declarationAmongStatements() {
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
      draft.is(start + 1, "function"))
    return std::nullopt;
  return Repair{
      withHint(say(draft.span(start, end + 1), DeclarationAmongStatements), HintDeclareAbove),
      Edit{start, end + 1}};
}

/// `int x`, as C has it, where the language wants `x: int`.
Found Diagnoser::typeBeforeName() {
  size_t at = draft.is(error, types) ? error : error - 2;
  if (!syntax.writesTypesLast || !draft.is(at, types) || !draft.is(at + 1, "<ID>") ||
      draft.is(at + 2, "("))
    return std::nullopt;
  size_t end = at + 2;
  while (draft.is(end, ",") && draft.is(end + 1, "<ID>"))
    end += 2;
  std::string keyword = draft.expects(at, "<ID>") ? "" : dialect.word("var") + " ";
  std::string mended = keyword + draft.source.utf8(draft.span(at + 1, end)) + ": " + draft.text(at);
  Span span = draft.span(at, end);
  return repair(withFix(say(span, TypeBeforeName, mended), span, mended), at, end,
                {keyword.empty() ? Pattern("<ID> : int") : Pattern("var <ID> : int")});
}

/// Variables may share a type, but parameters may not.
Found Diagnoser::sharedParameterType() {
  if (typed != "," || !draft.expects(error, ":") || !draft.findOpener(error, parentheses) ||
      !syntax.writesTypesLast)
    return std::nullopt;
  size_t colon = error;
  while (draft.is(colon, ",") && draft.is(colon + 1, "<ID>"))
    colon += 2;
  if (!draft.is(colon, ":") || !draft.is(colon + 1, types))
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error - 1), ParameterNeedsType, draft.text(error - 1));
  return repair(withFix(diagnostic, draft.span(error - 1).after(), ": " + draft.text(colon + 1)),
                error, error, {": int"});
}

Found Diagnoser::initialValue() {
  if (!draft.is(error, "=") || !draft.expects(error, ",") || !draft.expects(error, ";"))
    return std::nullopt;
  return repair(say(draft.span(error), NoInitialValue), error, draft.statementEnd(error), {""});
}

} // namespace duck
