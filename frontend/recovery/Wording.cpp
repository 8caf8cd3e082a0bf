// Puts a small repair, or the lack of one, in a beginner's words.
#include "frontend/recovery/Diagnoser.h"

namespace duck {

using enum Message;

std::string Diagnoser::found(size_t index) {
  if (draft.isEnd(index))
    return diagnostics.text(EndOfFile);
  if (draft.token(index).isInvented)
    return describe(draft.token(index).kind, index);
  return draft.is(index, "<STRING>") ? diagnostics.text(AString) : "'" + draft.text(index) + "'";
}

/// What a kind of token means at that place.
std::string Diagnoser::describe(TokenKind kind, size_t index) {
  auto is = [&](Pattern any) { return draft.grammar.is(kind, any); };
  if (draft.expectsStatement(index) && !is("} ] ; else end"))
    return diagnostics.text(AStatement);
  if (draft.expects(index, "<FLOAT>") && !is(") ; ["))
    return diagnostics.text(AValue);
  if (is("+ - * / < > <= >= == != and or"))
    return diagnostics.text(AnOperator);
  if (is(types) || is("void"))
    return diagnostics.text(AType);
  if (draft.grammar.hasFixedText(kind))
    return "'" + dialect.word(draft.grammar.nameOf(kind)) + "'";
  return diagnostics.text(is("<ID>")    ? AName
                          : is("<INT>") ? AWholeNumber
                          : is("<EOF>") ? EndOfFile
                                        : AString);
}

Diagnostic Diagnoser::unexpected(size_t index) {
  std::vector<std::string> choices;
  for (TokenKind kind : draft.expected(index))
    if (std::string choice = describe(kind, index); std::ranges::count(choices, choice) == 0)
      choices.push_back(choice);
  std::string list = choices.front();
  for (size_t i = 1; i + 1 < choices.size(); i++)
    list += ", " + choices[i];
  if (choices.size() > 1)
    list = diagnostics.text(Or, list, choices.back());
  return say(draft.span(index), Unexpected, list, found(index));
}

Diagnostic Diagnoser::explain(const Edit &edit) {
  Span place = draft.span(edit.from);
  if (edit.tokens.empty()) {
    Diagnostic leftOver = withFix(say(place, LeftOver, found(edit.from)), place, "");
    // In `m = a + b) / 2`, it may instead be the partner that is missing.
    if (draft.is(edit.from, ")") && draft.is(edit.from + 1, "* /"))
      for (size_t index = start + 1; index + 2 < edit.from && leftOver.fixes.size() < 4; index++)
        if (draft.is(index - 1, "= ( , return") && fits(draft.replacing(index, index, "("), 2))
          leftOver = withFix(leftOver, draft.span(index).start(), "(");
    return leftOver;
  }
  TokenKind kind = edit.tokens[0].kind;
  const std::string &name = draft.grammar.spellingOf(kind);
  std::string wanted = describe(kind, edit.from);
  // A fix that compiles and means something else is worse than none: `a = + 1` for `a + 1`, or
  // `to` for `downto`.
  bool isExact = wanted == "'" + name + "'" &&
                 (edit.to > edit.from ? !draft.is(edit.from, "<ID> <INT> <FLOAT>")
                                      : name != "=" || !draft.is(edit.from, "+ -"));
  if (edit.to > edit.from) {
    Diagnostic wrong = say(place, Unexpected, wanted, found(edit.from));
    return isExact ? withFix(wrong, place, name) : wrong;
  }

  Span gap = draft.span(edit.from - 1).after();
  if (name == ";")
    return withFix(say(gap, MissingSemicolon, found(edit.from - 1)), gap, ";");
  if (name == "}")
    return unclosedBrace(edit.from);
  Diagnostic missing =
      say(edit.from == 0 ? place : gap, draft.isEnd(edit.from) ? MissingAtEnd : Missing, wanted,
          found(edit.from));
  Brackets pair = name == ")" ? parentheses : squareBrackets;
  if (name == ")" || name == "]")
    if (std::optional<size_t> opener = draft.findOpener(edit.from, pair))
      missing.notes.push_back({diagnostics.text(OpenedHere, pair.open.names), draft.span(*opener)});
  if (name == ")") {
    missing.fixes = placesForParenthesis(edit.from);
    return missing;
  }
  bool needsSpace = draft.grammar.isKeyword(kind) || name == "{" || name == "=";
  if (edit.from == 0)
    return isExact ? withFix(missing, place.start(), name + " ") : missing;
  return isExact ? withFix(missing, gap, (needsSpace ? " " : "") + name) : missing;
}

} // namespace duck
