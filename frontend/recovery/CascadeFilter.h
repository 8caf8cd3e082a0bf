// A repair is a guess, and a wrong guess causes errors of its own. These cascading errors are not
// the user's, so they are repaired in silence. An error cascades from an earlier repair if:
//
// 1. it is at the token where that repair was made, or touches it, or blames what that repair
//    guessed;
// 2. it is in the same statement and on the same line, unless it is a known mistake or that repair
//    only separated two statements; or
// 3. its own repair closes a block that an earlier repair opened.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

class CascadeFilter {
public:
  bool isCascading(const ErrorSite &site, const Repair &repair) const;
  bool isWhereLastRepairWas(const ErrorSite &site) const { return lastError == site.error.span(); }

  /// This must be called before the edit is made.
  void remember(const ErrorSite &site, const Repair &repair, const Edit &edit);

private:
  std::optional<Span> lastError;
  /// The last repair replaced or removed a token, and was no known mistake.
  bool lastWasGuess = false;
  bool lastOnlySeparated = false;
  int guessedBlocks = 0;
};

} // namespace duck::recovery
