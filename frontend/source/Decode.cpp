#include "frontend/source/Decode.h"

#include "runtime/text/text.h"

#include <algorithm>
#include <functional>
#include <utf8proc.h>

namespace duck {
namespace {

using namespace std::string_view_literals;

std::u32string decodeWide(std::string_view bytes, size_t width, bool isBigEndian) {
  std::u32string text;
  for (size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t unit = 0;
    for (size_t i = 0; i < width; i++)
      unit = unit << 8 | static_cast<uint8_t>(bytes[at + (isBigEndian ? i : width - 1 - i)]);
    bool completesPair = unit >> 10 == 0x37 && !text.empty() && text.back() >> 10 == 0x36;
    if (completesPair)
      text.back() = 0x10000 + ((text.back() & 0x3FF) << 10 | (unit & 0x3FF));
    else
      text += unit;
  }
  std::ranges::replace_if(text, std::not_fn(duck_is_code_point), DUCK_REPLACEMENT_CHARACTER);
  return text;
}

std::u32string decodeNarrow(std::string_view bytes) {
  std::u32string text;
  text.reserve(bytes.size());
  size_t sequences = 0;
  size_t strays = 0;
  for (std::string_view rest = bytes; !rest.empty();) {
    uint32_t character = 0;
    size_t size = duck_utf8_decode(rest.data(), rest.size(), &character);
    sequences += size > 1 ? 1 : 0;
    strays += size == 0 ? 1 : 0;
    text.push_back(size == 0 ? duck_from_windows_1252(rest[0]) : character);
    rest.remove_prefix(std::max<size_t>(size, 1));
  }
  // A file that is mostly UTF-8, with some pasted text, stays as it is. Any other is Windows-1252
  // throughout, in which a pair such as `Í»` only looks like UTF-8.
  if (sequences > 0 && strays >= sequences) {
    text.resize(bytes.size());
    std::ranges::transform(bytes, text.begin(), duck_from_windows_1252);
  }
  return text;
}

std::u32string decodeCharacters(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return decodeWide(bytes.substr(4), 4, bytes[0] == 0);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    return decodeWide(bytes.substr(2), 2, bytes[0] == '\xFE');
  // A program starts with ASCII, so in UTF-16 with no byte order mark every second byte is zero.
  if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
      (bytes[0] == 0) == (bytes[2] == 0) && (bytes[1] == 0) == (bytes[3] == 0))
    return decodeWide(bytes, 2, bytes[0] == 0);
  return decodeNarrow(bytes.starts_with("\xEF\xBB\xBF") ? bytes.substr(3) : bytes);
}

} // namespace

std::u32string decode(std::string_view bytes) {
  std::u32string text = decodeCharacters(bytes);
  size_t kept = 0;
  bool followsReturn = false;
  for (char32_t character : text) {
    if (character != U'\n' || !followsReturn)
      text[kept++] = character == U'\r' ? U'\n' : character;
    followsReturn = character == U'\r';
  }
  constexpr char32_t dosEndOfFile = 0x1A;
  text.resize(kept > 0 && text[kept - 1] == dosEndOfFile ? kept - 1 : kept);
  return text;
}

void composeAccents(std::u32string &text) {
  constexpr char32_t firstCombining = 0x300;
  if (std::ranges::all_of(text, [](char32_t character) { return character < firstCombining; }))
    return;
  std::vector<utf8proc_int32_t> buffer(text.begin(), text.end());
  auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_STABLE);
  utf8proc_ssize_t size = utf8proc_normalize_utf32(buffer.data(), std::ssize(buffer), options);
  text.assign(buffer.begin(), buffer.begin() + size);
}

std::optional<Message> findOtherKind(std::string_view bytes, std::u32string_view text) {
  using enum Message;
  bool isBinary = text.substr(0, 4096).find(U'\0') != std::u32string_view::npos;
  if (bytes.starts_with("\177ELF") || (bytes.starts_with("MZ") && isBinary))
    return FileIsExecutable;
  if (bytes.starts_with("PK\3\4"))
    return bytes.find("word/") != std::string_view::npos ? FileIsWord : FileIsArchive;
  if (bytes.starts_with("\xD0\xCF\x11\xE0") || bytes.starts_with("{\\rtf"))
    return FileIsWord;
  if (bytes.starts_with("%PDF-"))
    return FileIsPdf;
  if (bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF"))
    return FileIsPicture;
  if (isBinary)
    return FileIsBinary;
  if (text.find_first_not_of(U" \t\n\u00A0") == std::u32string_view::npos)
    return FileIsEmpty;
  return std::nullopt;
}

} // namespace duck
