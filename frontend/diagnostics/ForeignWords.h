// Chooses how to say that a word is not written so in this language.
#pragma once

#include "frontend/diagnostics/Catalogue.h"
#include "frontend/rules/Dialect.h"

namespace duck {

/// The message takes `typed` and `keyword`, in that order.
Message messageForOtherWord(const std::string &typed, const std::string &keyword,
                            const Dialect &dialect);

} // namespace duck
