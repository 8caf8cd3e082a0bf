// Keywords that are misspelt, from another language, or used as names.
#include "frontend/diagnostics/ForeignWords.h"
#include "frontend/recovery/Diagnoser.h"
#include "frontend/rules/Synonyms.h"

namespace duck {

using enum Message;

/// A keyword or an operator in the wrong case, from another language, or misspelt.
Found Diagnoser::foreignWord() {
  for (size_t at : {start, error, error - 1, error - 2}) {
    if (at < start || at > error || draft.token(at).isInvented || !draft.is(at, "<ID> <STRAY>"))
      continue;
    std::string word = draft.text(at);
    auto mend = [&](const std::string &keyword, Message message, int tokens) -> Found {
      Edit edit = draft.replacing(at, at + 1, *draft.grammar.kindSpelt(keyword));
      // A word that fitted as a name is only blamed if the keyword gets clearly further.
      bool startsStatement =
          at == start && at == error && message != MisspeltKeyword && draft.expectsStatement(at);
      if (!fits(edit, startsStatement ? 0 : tokens))
        return std::nullopt;
      Diagnostic diagnostic = say(draft.span(at), message, word, keyword);
      return Repair{takesFormat(word) ? diagnostic : withFix(diagnostic, draft.span(at), keyword),
                    edit};
    };
    for (const std::string &keyword : synonymsAmong(word, draft.grammar.vocabulary())) {
      if (Found found = mend(keyword, messageForOtherWord(word, keyword, dialect),
                             word.size() == 1 && draft.is(at, "<ID>") ? 3 : 1))
        return found;
    }
    ClosestWord closest(word);
    for (TokenKind kind : draft.expected(at))
      if (draft.grammar.isKeyword(kind))
        closest.consider(draft.grammar.spellingOf(kind));
    if (closest.best())
      if (Found found = mend(*closest.best(), MisspeltKeyword, 3))
        return found;
  }
  return std::nullopt;
}

/// Two names in a row may lack a comma. If they stand together again elsewhere, they are one.
Found Diagnoser::spaceInName() {
  if (!draft.is(error - 1, "<ID>") || !draft.is(error, "<ID>") || startsLine(error) ||
      draft.token(error - 1).isInvented)
    return std::nullopt;
  Span span = draft.span(error - 1, error + 1);
  std::string joined = draft.text(error - 1) + "_" + typed;
  Fix fix = {diagnostics.text(FixReplace, joined)};
  // An earlier pair has been repaired already, to a name that still covers both words.
  for (size_t index = error - std::min(error, Draft::searchDistance); index + 1 < error; index++)
    if (draft.source.text(draft.span(index)) == draft.source.text(span))
      return Repair{std::nullopt, draft.replacing(error - 1, error + 1, "<ID>")};
  for (size_t index = error; index < error + Draft::searchDistance && !draft.isEnd(index); index++)
    if (draft.is(index, "<ID>") && draft.text(index) == typed &&
        draft.text(index - 1) == draft.text(error - 1))
      fix.replacements.push_back({draft.span(index - 1, index + 1), joined});
  Edit edit = draft.replacing(error - 1, error + 1, "<ID>");
  edit.tokens[0].span = span;
  if (fix.replacements.size() < 2 || !fits(edit))
    return std::nullopt;
  Diagnostic diagnostic = say(span, SpaceInName);
  diagnostic.fixes.push_back(fix);
  return Repair{diagnostic, edit};
}

Found Diagnoser::sigilOnKeyword() {
  Edit edit = {error - 1, error};
  if (!draft.is(error - 1, "$") || !fits(edit, 2) || usedAsNames.contains(draft.token(error).kind))
    return std::nullopt;
  Span sigil = draft.span(error - 1);
  return Repair{withFix(say(sigil, SigilOnKeyword, typed), sigil, ""), edit};
}

Found Diagnoser::callToMain() {
  Edit edit = draft.replacing(error, error + 1, "<ID>");
  if (!draft.is(error, "main") || !draft.is(error + 1, "(") || !fits(edit, 3) ||
      !draft.expects(error, "<ID>") || draft.is(error - 1, "function void") ||
      draft.is(error - 1, types))
    return std::nullopt;
  return Repair{say(draft.span(error), CallToMain, typed), edit};
}

Found Diagnoser::keywordAsName() {
  for (size_t at : {error, error - 1}) {
    Token keyword = draft.token(at);
    if (keyword.isInvented || !draft.grammar.isKeyword(keyword.kind))
      continue;
    Edit edit = draft.replacing(at, at + 1, "<ID>");
    edit.tokens[0].isInvented = false;
    bool isKnown = usedAsNames.contains(keyword.kind);
    bool anotherFollows =
        draft.is(at + 1, ",") && draft.grammar.isKeyword(draft.token(at + 2).kind);
    if (!fits(edit, isKnown || anotherFollows ? 1 : 2) || (!isKnown && namesNothing(at)))
      continue;
    if (std::ranges::count(dialect.unreserved, draft.text(at)) != 0)
      continue;
    if (!usedAsNames.insert(keyword.kind).second)
      return Repair{std::nullopt, edit};
    std::string word = draft.text(at);
    return Repair{withHint(say(keyword.span, KeywordAsName, word), HintRename, word), edit};
  }
  return std::nullopt;
}

/// Where a keyword would fit as a name, but is meant as itself: `print(x);` after an unfinished
/// line, or one that is read as a value and was never declared.
bool Diagnoser::namesNothing(size_t at) {
  bool isCalled = draft.is(at + 1, "(") && (startsLine(at) || at < error);
  return isCalled || (draft.expects(at, "<FLOAT>") && !draft.is(at + 1, "= ["));
}

} // namespace duck
