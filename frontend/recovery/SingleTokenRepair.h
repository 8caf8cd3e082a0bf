// An error that is no known mistake is repaired by inserting, removing or replacing one token. Each
// candidate is tried on the recogniser, and the one after which most of the file fits is taken.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// The repair has a diagnostic even if no candidate fits.
Repair repairSingleToken(const ErrorSite &site);

} // namespace duck::recovery
