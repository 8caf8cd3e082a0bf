#include "frontend/recovery/FollowOns.h"

namespace duck {

bool FollowOns::followsOn(const Repair &repair) const {
  if (!lastError)
    return false;
  return touchesLastError() ||
         (sharesStatementAndLine() && !repair.isKnownMistake && !lastOnlySeparated) ||
         (guessedBlocks > 0 && blocksOpenedBy(repair) < 0);
}

bool FollowOns::isWhereLastRepairWas() const { return lastError == draft.span(draft.error()); }

void FollowOns::remember(const Repair &repair, const Edit &edit) {
  lastError = draft.span(draft.error());
  lastOnlySeparated = draft.onlySeparatesStatements(edit);
  guessedBlocks = std::max(guessedBlocks + blocksOpenedBy(repair), 0);
}

bool FollowOns::touchesLastError() const {
  return draft.span(draft.error()).begin <= lastError->end;
}

bool FollowOns::sharesStatementAndLine() const {
  return draft.span(draft.statementStart(draft.error())).begin <= lastError->begin &&
         draft.source.lineOf(lastError->begin) == draft.line(draft.error());
}

int FollowOns::blocksOpenedBy(const Repair &repair) const {
  if (!repair.edit)
    return 0;
  auto opens = [&](Token token) {
    return draft.grammar.is(token.kind, "{") ? 1 : draft.grammar.is(token.kind, "}") ? -1 : 0;
  };
  int opened = 0;
  for (Token token : repair.edit->tokens)
    opened += opens(token);
  for (size_t index = repair.edit->from; index < repair.edit->to; index++)
    opened -= opens(draft.token(index));
  return opened;
}

} // namespace duck
