// The manual page and the shells' completion are made from the tables of options and dialects.
#pragma once

#include <string>

namespace duck::describe {

/// Fills each slot, such as `@ZSH_OPTIONS@`, of a file in tools/support/package.
std::string fillSlots(std::string text);

} // namespace duck::describe
