#include "frontend/parse/Literals.h"

#include <charconv>
#include <cmath>

namespace duck {

std::optional<ir::Constant> parseInt(std::string_view text) {
  int64_t value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
    return std::nullopt;
  return ir::Constant{ir::Type::Int, value};
}

std::optional<ir::Constant> parseFloat(const std::string &text) {
  // Unlike from_chars, strtod tells a number that is too large from one that rounds to zero.
  double value = std::strtod(text.c_str(), nullptr);
  return std::isinf(value) ? std::nullopt : std::optional(ir::Constant::ofFloat(value));
}

std::u32string unquote(std::u32string_view quoted, bool hasEscapes) {
  constexpr std::u32string_view letters = U"ntr\"'\\";
  constexpr std::u32string_view meanings = U"\n\t\r\"'\\";
  std::u32string_view inside = quoted.substr(1, quoted.size() - 2);
  std::u32string text;
  for (size_t at = 0; at < inside.size(); at++) {
    bool mayEscape = hasEscapes && inside[at] == U'\\' && at + 1 < inside.size();
    size_t escape = mayEscape ? letters.find(inside[at + 1]) : std::u32string_view::npos;
    text += escape == std::u32string_view::npos ? inside[at] : meanings[escape];
    at += escape == std::u32string_view::npos ? 0 : 1;
  }
  return text;
}

} // namespace duck
