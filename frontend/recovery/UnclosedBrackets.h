// These functions find where a missing closing bracket belongs. The grammar misses one only much
// later, but a program's indentation and operators show what its author had in mind.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// Explains a `}` that the grammar misses just before `end`.
Diagnostic explainUnclosedBrace(const ErrorSite &site, Cursor end);

/// Offers each place in the statement, up to `last`, where a `)` fits with a meaning of its own.
std::vector<Fix> placesForParenthesis(const ErrorSite &site, Cursor last);

} // namespace duck::recovery
