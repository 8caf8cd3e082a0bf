#include "runtime/core/line_reader.h"

#include "runtime/core/error.h"
#include "runtime/core/interrupts.h"
#include "runtime/core/program.h"
#include "runtime/system/system.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <string.h>

enum { LINE_LIMIT = 1 << 16, CHUNK = 1 << 16, END_OF_INPUT = -1, BYTE_ORDER_MARK = 0xFEFF };
enum { CTRL_Z = 0x1A };

/// The buffer has room for the longest line in UTF-16, and a chunk after it.
static unsigned char buffer[3 * LINE_LIMIT + CHUNK];
static size_t line_start, buffer_next, buffer_end;
typedef enum Encoding { UNKNOWN, BYTES, UTF16_LITTLE, UTF16_BIG } Encoding;
static Encoding encoding, encoding_at_line_start;
static bool after_carriage_return;
static int64_t lines_read;

int64_t duck_lines_read(void) { return lines_read; }

/// The line at hand stays in the buffer. If the rest of it has not come, the VM pauses, and later
/// reads it again from its start.
static void refill(void) {
  // Only a read can wait for the user, so only a read needs the prompt to be out.
  duck_flush_output();
  buffer_next = buffer_end -= line_start;
  memmove(buffer, buffer + line_start, buffer_end);
  line_start = 0;
  ptrdiff_t size = duck_hooks.has_no_input ? 0 : duck_read_input(buffer + buffer_end, CHUNK);
  if (size == DUCK_NO_INPUT_YET) {
    buffer_next = 0;
    encoding = encoding_at_line_start;
    duck_hold_interrupts();
    duck_leave(DUCK_WAITS_FOR_INPUT);
  }
  buffer_end += (size_t)size;
}

static int peek_byte(void) {
  if (buffer_next == buffer_end)
    refill();
  return buffer_next == buffer_end ? END_OF_INPUT : buffer[buffer_next];
}

static int next_byte(void) {
  return peek_byte() == END_OF_INPUT ? END_OF_INPUT : buffer[buffer_next++];
}

/// UTF-16 starts with its byte order mark, or else with a character of which one byte is zero.
static Encoding detect_encoding(int first) {
  // Nothing may follow an empty line until the user has typed more.
  bool may_wait = (first == '\n' || first == '\r') && buffer_next == buffer_end;
  int second = first == END_OF_INPUT || may_wait ? END_OF_INPUT : peek_byte();
  if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0))
    return UTF16_LITTLE;
  return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0) ? UTF16_BIG : BYTES;
}

/// Returns the next byte or UTF-16 code unit.
static int next_unit(void) {
  int first = next_byte();
  if (encoding == UNKNOWN)
    encoding = detect_encoding(first);
  if (encoding == BYTES || first == END_OF_INPUT)
    return first;
  int second = next_byte();
  // `copy` ends even a file in UTF-16 with a Ctrl-Z of one byte.
  if (second == END_OF_INPUT)
    return first == CTRL_Z ? END_OF_INPUT : DUCK_REPLACEMENT_CHARACTER;
  return encoding == UTF16_LITTLE ? second << 8 | first : first << 8 | second;
}

/// As next_unit, but a Ctrl-Z with no more than a line break after it is the end of the input.
static int next_unit_of_text(void) {
  enum { LONGEST_LINE_BREAK = 2 };
  int unit = next_unit();
  if (unit != CTRL_Z)
    return unit;
  // Looking ahead may move the line within the buffer.
  size_t place_in_line = buffer_next - line_start;
  int following = next_unit();
  for (int i = 0; i < LONGEST_LINE_BREAK && (following == '\r' || following == '\n'); i++)
    following = next_unit();
  if (following == END_OF_INPUT)
    return END_OF_INPUT;
  buffer_next = line_start + place_in_line;
  return unit;
}

static uint32_t complete_utf16(int unit) {
  if (unit >> 10 == 0xD800 >> 10) {
    int low = next_unit();
    if (low >> 10 == 0xDC00 >> 10)
      return 0x10000 + (((uint32_t)unit & 0x3FF) << 10 | ((uint32_t)low & 0x3FF));
  }
  return duck_is_code_point(unit) ? (uint32_t)unit : DUCK_REPLACEMENT_CHARACTER;
}

/// Returns the size of the line, or END_OF_INPUT.
static ptrdiff_t read_raw_line(DuckSite site, char *line) {
  line_start = buffer_next;
  encoding_at_line_start = encoding;
  int unit = next_unit_of_text();
  if ((unit == '\n' && after_carriage_return) || unit == BYTE_ORDER_MARK)
    unit = next_unit_of_text();
  if (unit == END_OF_INPUT)
    return END_OF_INPUT;
  size_t size = 0;
  for (; unit != END_OF_INPUT && unit != '\n' && unit != '\r'; unit = next_unit_of_text()) {
    if (encoding == BYTES)
      line[size++] = (char)unit;
    else
      size += duck_utf8_encode(complete_utf16(unit), line + size);
    if (size > LINE_LIMIT)
      DUCK_FAIL(site, InputLineTooLong, duck_int_text(lines_read + 1).text);
  }
  after_carriage_return = unit == '\r';
  lines_read++;
  return (ptrdiff_t)size;
}

static bool is_space(uint32_t character) {
  return character == ' ' || character == '\t' || character == 0xA0 || character == 0x202F ||
         character == 0x200B || character == BYTE_ORDER_MARK;
}

/// Returns the Latin-1 letter that `base` and a combining accent make, or 0. macOS types them
/// apart.
static uint32_t compose(uint32_t base, uint32_t accent) {
  // Each string has the base letters of U+00C0 to U+00DF; lower case is 0x20 higher.
  static const struct {
    uint32_t accent;
    const char *bases;
  } rows[] = {{0x300, "A.......E...I.....O......U"},
              {0x301, ".A.......E...I.....O......U..Y"},
              {0x302, "..A.......E...I.....O......U"},
              {0x303, "...A.............N...O"},
              {0x308, "....A......E...I......O.....U"},
              {0x30A, ".....A"},
              {0x327, ".......C"}};
  uint32_t upper = base & ~0x20U;
  if (upper < 'A' || upper > 'Z')
    return 0;
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    const char *found = rows[i].accent == accent ? strchr(rows[i].bases, (int)upper) : NULL;
    if (found)
      return 0xC0 + (uint32_t)(found - rows[i].bases) + (base & 0x20);
  }
  return 0;
}

/// Nearly every line is ASCII without spaces, and whole in the buffer. It is then used where it is.
static char *take_plain_line(size_t *line_size) {
  size_t start = buffer_next;
  if (after_carriage_return && start < buffer_end && buffer[start] == '\n')
    start++;
  size_t end = start;
  while (end < buffer_end && buffer[end] > ' ' && buffer[end] < 0x7F)
    end++;
  if (encoding != BYTES || end == buffer_end || (buffer[end] != '\n' && buffer[end] != '\r'))
    return NULL;
  after_carriage_return = buffer[end] == '\r';
  buffer[end] = '\0';
  buffer_next = end + 1;
  lines_read++;
  *line_size = end - start;
  return (char *)buffer + start;
}

char *duck_read_line(DuckSite site, size_t *line_size) {
  char *plain = take_plain_line(line_size);
  if (plain)
    return plain;

  static char raw[LINE_LIMIT + DUCK_UTF8_MAX + 1];
  static char line[3 * sizeof raw];
  ptrdiff_t raw_size = read_raw_line(site, raw);
  if (raw_size == END_OF_INPUT)
    return NULL;

  size_t size = 0, trimmed_size = 0;
  uint32_t previous = 0;
  for (size_t at = 0; at < (size_t)raw_size;) {
    uint32_t character = duck_from_windows_1252((unsigned char)raw[at]);
    size_t length = duck_utf8_decode(raw + at, (size_t)raw_size - at, &character);
    at += length > 0 ? length : 1;
    uint32_t composed = character >= 0x300 ? compose(previous, character) : 0;
    if (composed != 0) {
      size--;
      character = composed;
    }
    previous = character == 0 ? DUCK_REPLACEMENT_CHARACTER : character;
    if (size > 0 || !is_space(character))
      size += duck_utf8_encode(previous, line + size);
    if (!is_space(character))
      trimmed_size = size;
  }
  line[trimmed_size] = '\0';
  *line_size = trimmed_size;
  return line;
}
