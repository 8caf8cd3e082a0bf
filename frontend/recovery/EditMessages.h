// These functions put an edit of one token, or the lack of one, in a beginner's words.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// Says which token is missing, left over or wrong.
Diagnostic explainEdit(const ErrorSite &site, const Edit &edit);

/// Lists what could stand at the error, for when no edit explains it.
Diagnostic listExpected(const ErrorSite &site);

} // namespace duck::recovery
