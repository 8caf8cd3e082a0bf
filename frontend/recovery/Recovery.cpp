#include "frontend/recovery/Recovery.h"

#include "frontend/recovery/CascadeFilter.h"
#include "frontend/recovery/PanicMode.h"
#include "frontend/recovery/SingleTokenRepair.h"
#include "frontend/recovery/mistakes/Mistakes.h"

namespace duck::recovery {
namespace {

/// Silent repairs do not count towards the limit on errors, so they need a bound of their own.
constexpr int maxRepairs = 1000;

Repair diagnose(const ErrorSite &site) {
  std::optional<Repair> known = repairKnownMistake(site);
  return known ? *known : repairSingleToken(site);
}

void recordDamage(const Edit &edit, Damage &damage) {
  Cursor from = edit.from.statementStart();
  Cursor to = edit.to.follows("; { }") && edit.to > edit.from ? edit.to : edit.to.statementEnd();
  damage.spans.push_back(from.spanUpTo(to));
  for (Cursor at = from; at < to; at = at.next())
    if (at.is("<ID>"))
      damage.names.insert(at.text());
}

/// Returns the tokens if they fit in the end. The buffer's memory is free again before parsing.
std::optional<std::vector<Token>> repairAll(const Grammar &grammar, const Source &source,
                                            Diagnostics &diagnostics, Damage &damage) {
  TokenBuffer tokens(grammar, source);
  std::unordered_set<TokenKind> keywordsUsedAsNames;
  CascadeFilter cascades;
  for (int repairs = 0; tokens.findError(); repairs++) {
    if (diagnostics.isFull() || repairs == maxRepairs)
      return std::nullopt;
    ErrorSite site = {tokens, diagnostics, keywordsUsedAsNames};
    Repair repair = diagnose(site);
    if (repair.diagnostic && (!cascades.isCascading(site, repair) || !diagnostics.hasErrors()))
      diagnostics.report(*repair.diagnostic);
    if (repair.endsParsing)
      return std::nullopt;

    // Two repairs at one token could undo each other for ever.
    std::optional<Edit> edit = cascades.isWhereLastRepairWas(site) ? std::nullopt : repair.edit;
    if (!edit)
      edit = site.error.isEnd() ? findEnding(site.error) : findStretchToSkip(site.error);
    if (!edit)
      return std::nullopt;
    cascades.remember(site, repair, *edit);
    if (!edit->onlySeparatesStatements())
      recordDamage(*edit, damage);
    tokens.apply(*edit);
  }
  return tokens.takeTokens();
}

} // namespace

std::optional<ast::Program> recover(const Source &source, const Dialect &dialect,
                                    Diagnostics &diagnostics, Damage &damage) {
  const Grammar &grammar = grammarOf(dialect);
  std::optional<std::vector<Token>> tokens = repairAll(grammar, source, diagnostics, damage);
  if (!tokens)
    return std::nullopt;
  diagnostics.ignoreWithin(damage.spans);
  return grammar.parseRepaired(source, *tokens, diagnostics);
}

} // namespace duck::recovery
