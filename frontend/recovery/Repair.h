// A diagnosis of one syntax error, and the edit that lets parsing go on.
#pragma once

#include "frontend/recovery/Draft.h"

namespace duck {

struct Repair {
  /// Empty if this only repeats an error that has been reported.
  std::optional<Diagnostic> diagnostic;
  /// Empty if the statement has to be skipped.
  std::optional<Edit> edit;
  bool endsParsing = false;
  /// Recognised for what it is, and not just the best of many small edits.
  bool isKnownMistake = true;
};

/// Empty if the error is not the mistake that was looked for.
using Found = std::optional<Repair>;

} // namespace duck
