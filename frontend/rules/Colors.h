// The colours that the turtle's pen can take.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace duck {

/// A CSS name, in any case and with any spaces, `#rgb` or `#rrggbb`, as 0xRRGGBB.
std::optional<int64_t> findColor(const std::string &text);

std::optional<std::string> closestColorName(const std::string &text);

} // namespace duck
