#include "frontend/recovery/CascadeFilter.h"

namespace duck::recovery {

/// Counts how many more blocks the repair opens than it closes.
static int blocksOpenedBy(const Repair &repair, const Grammar &grammar) {
  if (!repair.edit)
    return 0;
  int opened = 0;
  for (Token token : repair.edit->tokens)
    opened += grammar.is(token.kind, "{") ? 1 : grammar.is(token.kind, "}") ? -1 : 0;
  for (Cursor at = repair.edit->from; at < repair.edit->to; at = at.next())
    opened -= at.depthChange(braces);
  return opened;
}

bool CascadeFilter::isCascading(const ErrorSite &site, const Repair &repair) const {
  if (!lastError)
    return false;
  bool isAboutGuess = lastWasGuess && repair.diagnostic &&
                      repair.diagnostic->span.begin <= lastError->begin &&
                      repair.diagnostic->span.end >= lastError->end;
  bool touchesLastError = site.error.span().begin <= lastError->end || isAboutGuess;
  bool sharesStatementAndLine = site.start.span().begin <= lastError->begin &&
                                site.source.lineOf(lastError->begin) == site.error.line();
  return touchesLastError ||
         (sharesStatementAndLine && !repair.isKnownMistake && !lastOnlySeparated) ||
         (guessedBlocks > 0 && blocksOpenedBy(repair, site.grammar) < 0);
}

void CascadeFilter::remember(const ErrorSite &site, const Repair &repair, const Edit &edit) {
  lastError = site.error.span();
  lastWasGuess = !repair.isKnownMistake && edit.to > edit.from;
  lastOnlySeparated = edit.onlySeparatesStatements();
  guessedBlocks = std::max(guessedBlocks + blocksOpenedBy(repair, site.grammar), 0);
}

} // namespace duck::recovery
