// These functions convert code points to and from UTF-8, and from Windows-1252.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DUCK_UTF8_MAX = 4, DUCK_REPLACEMENT_CHARACTER = 0xFFFD };

static inline bool duck_is_code_point(int64_t value) {
  return (value >= 0 && value < 0xD800) || (value > 0xDFFF && value <= 0x10FFFF);
}

/// Writes at most DUCK_UTF8_MAX bytes and returns how many.
size_t duck_utf8_encode(uint32_t code_point, char *out);

/// Returns the length of the first character, or 0 if the bytes are not UTF-8.
size_t duck_utf8_decode(const char *text, size_t size, uint32_t *code_point);

uint32_t duck_from_windows_1252(unsigned char byte);

/// Takes one character off non-empty text, in a form that is safe to send to a terminal: a control
/// character or a stray byte becomes a visible stand-in.
uint32_t duck_take_printable(const char **text, const char *end);
