// Where no repair is sure, a list of the tokens that the grammar allows tells a beginner little. A
// correct example of the construct that they were writing tells more. The recogniser knows which
// rules it is inside of, and each grammar has an example for those that users think in.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

/// Returns a note with an example of the innermost construct that is open in that state.
Note exampleFor(const ErrorSite &site, Recogniser::State state);

} // namespace duck::recovery
