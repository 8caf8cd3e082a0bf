// Sometimes several tokens in a row are missing, and no edit of one token can be right:
//
//     do { i = i + 1; }  print(i);       lacks `while ( ... ) ;`
//     print(i  i = 0;                    lacks `) ;`
//
// The grammar itself gives them, as the shortest way to a state in which the next token fits.
#pragma once

#include "frontend/recovery/Edit.h"

namespace duck::recovery {

/// Returns the shortest insertion that lets the error's token fit, if a few tokens are enough.
std::optional<Edit> findCompletion(Cursor error);

} // namespace duck::recovery
