// An error that is no known mistake is repaired by inserting, removing or replacing one token, or by
// inserting the few that complete a construct. Each candidate is tried on the recogniser, and the one
// after which most of the file fits is taken.
//
// A second slip nearby stops the right candidate early, and a wrong one may get a token further:
//
//     var h: int  void f(x, y: float) ...      with `;`, the tokens fit up to `x`, which lacks a type
//     var h: int = f(x, y: float) ...          with `=` for `void`, they fit up to `y`
//
// So if no candidate gets clear, the best ones are compared by how many repairs each needs after it.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// The repair has a diagnostic even if no candidate fits.
Repair repairSingleToken(const ErrorSite &site);

} // namespace duck::recovery
