// A repair is the diagnosis of one syntax error, with the edit that lets parsing go on. The edit
// changes only recovery's tokens. What the user is told to change is a fix, in the diagnostic.
#pragma once

#include "frontend/recovery/Edit.h"

namespace duck::recovery {

struct Repair {
  /// There is no diagnostic if the error only repeats one that has been reported.
  std::optional<Diagnostic> diagnostic;
  /// There is no edit if the statement has to be skipped.
  std::optional<Edit> edit;
  bool endsParsing = false;
  /// The error was recognised for what it is, and the edit is not just the best of many.
  bool isKnownMistake = true;
};

/// Reports an error after which the rest of the file is not worth reading.
inline Repair givingUp(Diagnostic diagnostic) {
  return {std::move(diagnostic), std::nullopt, true};
}

} // namespace duck::recovery
