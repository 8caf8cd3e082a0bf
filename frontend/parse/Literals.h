// The values of numbers, characters and strings as the source writes them.
#pragma once

#include "ir/Program.h"

#include <optional>

namespace duck {

/// Empty if the number does not fit. `text` may start with a minus sign.
std::optional<ir::Constant> parseInt(std::string_view text);
std::optional<ir::Constant> parseFloat(const std::string &text);

/// The text between the quotes. A backslash that starts no escape stays as typed.
std::u32string unquote(std::u32string_view quoted, bool hasEscapes);

} // namespace duck
