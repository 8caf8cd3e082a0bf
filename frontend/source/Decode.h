// The door: whatever bytes an editor saved become one form of text here, and nowhere else.
#pragma once

#include "frontend/diagnostics/Catalogue.h"

#include <optional>

namespace duck {

inline constexpr size_t maxSourceBytes = size_t{16} << 20;

/// UTF-8, UTF-16, UTF-32 or Windows-1252 to code points, without a byte order mark and with LF line
/// ends.
std::u32string decode(std::string_view bytes);

/// Joins each letter and its combining accent, as macOS sometimes saves them, into one character.
void composeAccents(std::u32string &text);

/// Says what the file is, if it is plainly no program. `text` is what decode made of `bytes`.
std::optional<Message> findOtherKind(std::string_view bytes, std::u32string_view text);

} // namespace duck
