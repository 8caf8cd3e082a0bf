#include "runtime/text/unicode.h"

size_t duck_utf8_encode(uint32_t code_point, char *out) {
  if (code_point < 0x80) {
    out[0] = (char)code_point;
    return 1;
  }
  size_t length = code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
  for (size_t i = length - 1; i > 0; i--) {
    out[i] = (char)(0x80 | (code_point & 0x3F));
    code_point >>= 6;
  }
  out[0] = (char)((0xFF00U >> length) | code_point);
  return length;
}

size_t duck_utf8_decode(const char *text, size_t size, uint32_t *code_point) {
  static const uint32_t smallest_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
  if (size == 0)
    return 0;
  unsigned char first = (unsigned char)text[0];
  if (first < 0x80) {
    *code_point = first;
    return 1;
  }
  size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
  if (first < 0xC0 || first > 0xF4 || length > size)
    return 0;
  uint32_t value = first & (0x7FU >> length);
  for (size_t i = 1; i < length; i++) {
    if ((text[i] & 0xC0) != 0x80)
      return 0;
    value = value << 6 | (text[i] & 0x3F);
  }
  if (value < smallest_of_length[length] || !duck_is_code_point(value))
    return 0;
  *code_point = value;
  return length;
}

uint32_t duck_from_windows_1252(unsigned char byte) {
  // Only these 32 bytes differ from Latin-1.
  static const uint16_t from_0x80[] = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static bool reorders_or_breaks_lines(uint32_t code_point) {
  return (code_point >= 0x2028 && code_point <= 0x202E) ||
         (code_point >= 0x2066 && code_point <= 0x2069);
}

uint32_t duck_take_printable(const char **text, const char *end) {
  enum { CONTROL_PICTURES = 0x2400 };
  uint32_t code_point = DUCK_REPLACEMENT_CHARACTER;
  size_t length = duck_utf8_decode(*text, (size_t)(end - *text), &code_point);
  *text += length > 0 ? length : 1;
  if (code_point < 0x20)
    return CONTROL_PICTURES + code_point;
  if ((code_point >= 0x7F && code_point < 0xA0) || reorders_or_breaks_lines(code_point) ||
      code_point == 0xFFFE || code_point == 0xFFFF)
    return DUCK_REPLACEMENT_CHARACTER;
  return code_point;
}
