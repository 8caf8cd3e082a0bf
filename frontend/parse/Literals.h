// These functions find the values of numbers, characters and strings from their text in the source.
#pragma once

#include "ir/Program.h"

#include <optional>

namespace duck {

/// These two return nothing if the number does not fit its type. `text` may start with a minus
/// sign.
std::optional<ir::Constant> parseInt(std::string_view text);
std::optional<ir::Constant> parseFloat(const std::string &text);

/// Returns the text between the quotes. A backslash that starts no escape stays as typed.
std::u32string unquote(std::u32string_view quoted, bool hasEscapes);

} // namespace duck
