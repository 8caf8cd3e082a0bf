// A diagnosis of one syntax error, and the edit that lets parsing go on.
#pragma once

#include "frontend/parse/Draft.h"

#include <unordered_set>

namespace duck {

struct Repair {
  /// Empty if this only repeats an error that has been reported.
  std::optional<Diagnostic> diagnostic;
  /// Empty if the statement has to be skipped.
  std::optional<Edit> edit;
  bool endsParsing = false;
};

/// Looks for a mistake that beginners are known to make; Mistakes.cpp lists them.
/// `keywordsUsedAsNames` is kept from one call to the next.
std::optional<Repair> findKnownMistake(Draft &draft, const Diagnostics &diagnostics,
                                       std::unordered_set<TokenKind> &keywordsUsedAsNames);

/// Looks for one token to add, remove or replace. If none helps, it says what was expected.
Repair findSmallRepair(Draft &draft, const Diagnostics &diagnostics);

/// The closing tokens that a file lacks at its end, if they complete it.
std::optional<Edit> findEnding(Draft &draft);

} // namespace duck
