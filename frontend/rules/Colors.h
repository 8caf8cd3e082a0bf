// These functions look up the colours that the turtle's pen can take.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace duck {

/// Returns the colour as 0xRRGGBB. The text is a CSS name, `#rgb` or `#rrggbb`, in any case and
/// with any spaces.
std::optional<int64_t> findColor(const std::string &text);

std::optional<std::string> closestColorName(const std::string &text);

} // namespace duck
