// Panic mode is the last resort, for an error that no repair explains. It gives up on some of the
// text, so that parsing can go on after it.
#pragma once

#include "frontend/recovery/Edit.h"

namespace duck::recovery {

/// Leaves out what is between the parentheses around the error, or else a few statements.
std::optional<Edit> findStretchToSkip(Cursor error);

/// Finds the closing tokens that a file lacks at its end, if they complete it.
std::optional<Edit> findEnding(Cursor end);

} // namespace duck::recovery
