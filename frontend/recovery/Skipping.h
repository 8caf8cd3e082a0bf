// The last resorts, for an error that no repair explains.
#pragma once

#include "frontend/recovery/Draft.h"

namespace duck {

/// Panic mode: leaves out what is between the parentheses, or else a few statements.
std::optional<Edit> findStretchToSkip(Draft &draft);

/// The closing tokens that a file lacks at its end, if they complete it.
std::optional<Edit> findEnding(Draft &draft);

} // namespace duck
