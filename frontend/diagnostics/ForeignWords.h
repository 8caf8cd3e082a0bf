// A user may type a keyword in the wrong case, or in another language. This chooses the message.
#pragma once

#include "frontend/diagnostics/Catalogue.h"
#include "frontend/rules/Dialect.h"

namespace duck {

/// The message takes `typed` and `keyword`, in that order.
Message messageForOtherWord(const std::string &typed, const std::string &keyword,
                            const Dialect &dialect);

} // namespace duck
