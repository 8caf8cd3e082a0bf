#include "frontend/recovery/Recovery.h"

#include "frontend/recovery/Diagnoser.h"
#include "frontend/recovery/FollowOns.h"
#include "frontend/recovery/Skipping.h"

namespace duck {
namespace {

/// Silent repairs do not count towards the limit on errors, so they need a bound of their own.
constexpr int maxRepairs = 1000;

void recordDamage(Draft &draft, const Edit &edit, Damage &damage) {
  size_t from = draft.statementStart(edit.from);
  size_t to =
      draft.is(edit.to - 1, "; { }") && edit.to > edit.from ? edit.to : draft.statementEnd(edit.to);
  damage.spans.push_back(draft.span(from, to));
  for (size_t index = from; index < to; index++)
    if (draft.is(index, "<ID>"))
      damage.names.insert(draft.text(index));
}

/// Returns whether the tokens fit in the end.
bool repairAll(Draft &draft, Diagnostics &diagnostics, Damage &damage) {
  std::unordered_set<TokenKind> keywordsUsedAsNames;
  FollowOns history(draft);
  for (int repairs = 0; draft.findError(); repairs++) {
    if (diagnostics.isFull() || repairs == maxRepairs)
      return false;
    Repair repair = Diagnoser(draft, diagnostics, keywordsUsedAsNames).diagnose();
    if (repair.diagnostic && (!history.followsOn(repair) || !diagnostics.hasErrors()))
      diagnostics.report(*repair.diagnostic);
    if (repair.endsParsing)
      return false;

    // Two repairs at one token could undo each other for ever.
    std::optional<Edit> edit = history.isWhereLastRepairWas() ? std::nullopt : repair.edit;
    if (!edit)
      edit = draft.isEnd(draft.error()) ? findEnding(draft) : findStretchToSkip(draft);
    if (!edit)
      return false;
    history.remember(repair, *edit);
    if (!draft.onlySeparatesStatements(*edit))
      recordDamage(draft, *edit, damage);
    draft.apply(*edit);
  }
  return true;
}

/// Returns before the parser starts, so that the draft's memory is free again by then.
std::optional<std::vector<Token>> repairedTokens(const Grammar &grammar, const Source &source,
                                                 Diagnostics &diagnostics, Damage &damage) {
  Draft draft(grammar, source);
  return repairAll(draft, diagnostics, damage) ? std::optional(draft.takeTokens()) : std::nullopt;
}

} // namespace

std::optional<ast::Program> recover(const Source &source, const Dialect &dialect,
                                    Diagnostics &diagnostics, Damage &damage) {
  const Grammar &grammar = grammarOf(dialect);
  std::optional<std::vector<Token>> tokens = repairedTokens(grammar, source, diagnostics, damage);
  if (!tokens)
    return std::nullopt;
  diagnostics.ignoreWithin(damage.spans);
  return grammar.parseRepaired(source, *tokens, diagnostics);
}

} // namespace duck
