#include "frontend/parse/Recovery.h"

#include "frontend/parse/Parse.h"
#include "frontend/parse/Repair.h"

namespace duck {
namespace {

/// The last resort: leaves out what is between the parentheses, or else a few statements.
std::optional<Edit> findStretchToSkip(Draft &draft) {
  constexpr int statementsBack = 3;
  constexpr int statementsOn = 12;
  size_t error = draft.error();
  std::optional<size_t> open = draft.findOpener(error, "(", ")");
  if (std::optional<size_t> close = open ? draft.findCloser(error, "(", ")") : std::nullopt)
    for (std::string_view filler : {"<ID>", "", "<STRING>", "<ID> = <ID> ; <ID> ; <ID> = <ID>"})
      if (Edit edit = draft.replacing(*open + 1, *close, filler); draft.reach(edit) >= 2)
        return edit;

  size_t end = error;
  for (int ahead = 0; ahead < statementsOn; ahead++) {
    end = draft.statementEnd(end);
    bool mayEndBefore = draft.is(end, "{ } <EOF>");
    size_t before = end;
    if (draft.is(end, "{"))
      end = draft.findCloser(end + 1, "{", "}").value_or(end);
    end++;
    size_t start = draft.statementStart(error);
    for (int back = 0; back < statementsBack; back++) {
      for (size_t stop : {mayEndBefore ? before : end, end})
        if (Edit edit = {start, stop}; stop > start && stop >= error && draft.reach(edit) >= 3)
          return edit;
      start = draft.statementStart(std::max<size_t>(start, 1) - 1);
    }
  }
  return std::nullopt;
}

/// A missing `;` or `}` between two statements harms neither.
bool isBetweenStatements(Draft &draft, const Edit &edit) {
  if (edit.from != edit.to || edit.tokens.empty())
    return false;
  const std::string &name = draft.grammar.nameOf(edit.tokens[0].kind);
  return name == "}" || (name == ";" && draft.line(edit.from) > draft.line(edit.from - 1));
}

void recordDamage(Draft &draft, const Edit &edit, Damage &damage) {
  size_t from = draft.statementStart(edit.from);
  size_t to =
      draft.is(edit.to - 1, "; { }") && edit.to > edit.from ? edit.to : draft.statementEnd(edit.to);
  damage.spans.push_back(draft.span(from, to));
  for (size_t index = from; index < to; index++)
    if (draft.is(index, "<ID>"))
      damage.names.insert(draft.text(index));
}

/// How many more blocks an edit opens than it closes.
int bracesAdded(Draft &draft, const Edit &edit) {
  auto weigh = [&](Token token) {
    const std::string &name = draft.grammar.nameOf(token.kind);
    return name == "{" ? 1 : name == "}" ? -1 : 0;
  };
  int added = 0;
  for (Token token : edit.tokens)
    added += weigh(token);
  for (size_t index = edit.from; index < edit.to; index++)
    added -= weigh(draft.token(index));
  return added;
}

bool repairAll(Draft &draft, const Dialect &dialect, Diagnostics &diagnostics, Damage &damage) {
  // Repairs that repeat an error are silent, so the limit on errors does not bound them.
  constexpr int maxRepairs = 1000;
  std::unordered_set<TokenKind> keywordsUsedAsNames;
  std::optional<Span> lastError;
  bool wasHarmless = false;
  int guessedOpen = 0;
  for (int repairs = 0; draft.findError(); repairs++) {
    Span error = draft.span(draft.error());
    if (diagnostics.isFull() || repairs == maxRepairs)
      return false;
    std::optional<Repair> known = findStructureMistake(draft, diagnostics);
    known = known ? known : findBracketMistake(draft, diagnostics);
    known = known ? known : findWordMistake(draft, diagnostics, dialect, keywordsUsedAsNames);
    Repair repair = known ? *known : findSmallRepair(draft, diagnostics);
    // A second error in one statement is too often the fault of the first repair.
    bool followsRepair =
        lastError && (error.begin <= lastError->end ||
                      (!known && !wasHarmless &&
                       draft.span(draft.statementStart(draft.error())).begin <= lastError->begin &&
                       draft.source.lineOf(lastError->begin) == draft.line(draft.error())));
    // A block that a repair opened, and the user never did, is not theirs to close.
    int braces = repair.edit ? bracesAdded(draft, *repair.edit) : 0;
    followsRepair |= guessedOpen > 0 && braces < 0;
    guessedOpen = std::max(guessedOpen + braces, 0);
    if (repair.diagnostic && (!followsRepair || !diagnostics.hasErrors()))
      diagnostics.report(*repair.diagnostic);
    if (repair.endsParsing)
      return false;
    std::optional<Edit> edit = lastError == error ? std::nullopt : repair.edit;
    if (!edit)
      edit = draft.isEnd(draft.error()) ? findEnding(draft) : findStretchToSkip(draft);
    if (!edit)
      return false;
    wasHarmless = isBetweenStatements(draft, *edit);
    if (!wasHarmless)
      recordDamage(draft, *edit, damage);
    draft.apply(*edit);
    lastError = error;
  }
  return true;
}

} // namespace

std::optional<std::vector<Token>> lexAndRepair(const Dialect &dialect, const Source &source,
                                               Diagnostics &diagnostics, Damage &damage) {
  Draft draft(grammarOf(dialect), source);
  try {
    if (repairAll(draft, dialect, diagnostics, damage))
      return draft.takeTokens();
  } catch (const NestedTooDeep &excess) {
    diagnostics.error(excess.span, Message::NestedTooDeep);
  }
  return std::nullopt;
}

} // namespace duck
