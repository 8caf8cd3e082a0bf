// These functions put a small edit, or the lack of one, in a beginner's words.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// Says which token is missing, left over or wrong.
Diagnostic explainEdit(const ErrorSite &site, const Edit &edit);

/// Says that the token does not fit, for when no edit explains why.
Diagnostic explainMisfit(const ErrorSite &site);

} // namespace duck::recovery
