// A repair is a guess, and a wrong guess causes errors of its own. These are not the user's, so
// they are repaired in silence. An error follows on from an earlier repair if:
//
// 1. it is at the token where that repair was made, or touches it;
// 2. it is in the same statement and on the same line, unless it is a known mistake or that repair
//    only separated two statements; or
// 3. its own repair closes a block that an earlier repair opened.
#pragma once

#include "frontend/recovery/Repair.h"

namespace duck {

class FollowOns {
public:
  explicit FollowOns(Draft &draft) : draft(draft) {}

  /// These are about the draft's current error.
  bool followsOn(const Repair &repair) const;
  bool isWhereLastRepairWas() const;

  /// To be called before the edit is made.
  void remember(const Repair &repair, const Edit &edit);

private:
  bool touchesLastError() const;
  bool sharesStatementAndLine() const;
  /// How many more blocks the repair opens than it closes.
  int blocksOpenedBy(const Repair &repair) const;

  Draft &draft;
  std::optional<Span> lastError;
  bool lastOnlySeparated = false;
  int guessedBlocks = 0;
};

} // namespace duck
