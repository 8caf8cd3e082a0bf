// A diagnosis of one syntax error, and the edit that lets parsing go on.
#pragma once

#include "frontend/parse/Draft.h"
#include "frontend/rules/Dialect.h"

#include <unordered_set>

namespace duck {

struct Repair {
  /// Empty if this only repeats an error that has been reported.
  std::optional<Diagnostic> diagnostic;
  /// Empty if the statement has to be skipped.
  std::optional<Edit> edit;
  bool endsParsing = false;
};

// These three look for the mistakes that beginners are known to make, each in its own file.
std::optional<Repair> findStructureMistake(Draft &draft, const Diagnostics &diagnostics);
std::optional<Repair> findBracketMistake(Draft &draft, const Diagnostics &diagnostics);
/// `keywordsUsedAsNames` is kept from one call to the next.
std::optional<Repair> findWordMistake(Draft &draft, const Diagnostics &diagnostics,
                                      const Dialect &dialect,
                                      std::unordered_set<TokenKind> &keywordsUsedAsNames);

/// Looks for one token to add, remove or replace. If none helps, it says what was expected.
Repair findSmallRepair(Draft &draft, const Diagnostics &diagnostics);

/// The closing tokens that a file lacks at its end, if they complete it.
std::optional<Edit> findEnding(Draft &draft);

} // namespace duck
