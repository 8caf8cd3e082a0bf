#include "runtime/core/input.h"

#include "runtime/core/line_reader.h"
#include "runtime/text/nearest_float.h"
#include "runtime/text/unicode.h"

#include <math.h>
#include <string.h>

static const char *skip_sign(const char *text) { return text + (*text == '+' || *text == '-'); }

static const char *skip_digits(const char *text) {
  while (*text >= '0' && *text <= '9')
    text++;
  return text;
}

static bool is_whole_number(const char *text) {
  const char *digits = skip_sign(text);
  return *digits != '\0' && *skip_digits(digits) == '\0';
}

bool duck_is_number(const char *text, char point) {
  const char *start = skip_sign(text);
  const char *end = skip_digits(start);
  bool has_point = *end == point;
  if (has_point)
    end = skip_digits(end + 1);
  if (end - start == has_point)
    return false;
  return *end == '\0' || ((*end == 'e' || *end == 'E') && is_whole_number(end + 1));
}

char *duck_next_line(DuckSite site, DuckMessage wanted) {
  char *line = duck_read_line(site);
  if (!line)
    DUCK_FAIL(site, InputEnded, duck_message(wanted));
  return line;
}

/// Recognises `3 4` and `3, 4`, but not `tres cuatro`, which gets another message.
static bool has_several_values(const char *line) {
  const char *gap = strpbrk(line, " \t");
  return gap && (gap == line + 1 || skip_digits(skip_sign(line)) != skip_sign(line));
}

DUCK_FAILS static void refuse(DuckSite site, DuckMessage why, DuckMessage wanted, char *line) {
  enum { SHOWN = 60 };
  if (*line == '\0')
    why = DUCK_MESSAGE_InputEmpty;
  else if (why == DUCK_MESSAGE_InputDoesNotFit && has_several_values(line))
    why = DUCK_MESSAGE_InputSeveral;
  if (strlen(line) > SHOWN + sizeof "...") {
    size_t cut = SHOWN;
    while ((line[cut] & 0xC0) == 0x80)
      cut--;
    memcpy(line + cut, "...", sizeof "...");
  }
  duck_fail(site, why, (const char *[]){duck_message(wanted), line});
}

void duck_refuse_as_number(DuckSite site, DuckMessage wanted, char *line) {
  bool has_comma = strchr(line, ',') && duck_is_number(line, ',');
  refuse(site, has_comma ? DUCK_MESSAGE_InputDecimalComma : DUCK_MESSAGE_InputDoesNotFit, wanted,
         line);
}

double duck_parse_float(DuckSite site, char *line) {
  double value = duck_nearest_float(line, line + strlen(line));
  if (isinf(value))
    refuse(site, DUCK_MESSAGE_InputOutOfRange, DUCK_MESSAGE_WantedFloat, line);
  return value;
}

bool duck_is_one_character(const char *text, size_t size, uint32_t *character) {
  return size > 0 && duck_utf8_decode(text, size, character) == size;
}

int64_t duck_read_int(DuckSite site) {
  char *line = duck_next_line(site, DUCK_MESSAGE_WantedInt);
  if (!is_whole_number(line))
    duck_refuse_as_number(site, DUCK_MESSAGE_WantedInt, line);
  // Each digit takes the number's sign, since the least int has no opposite.
  int64_t sign = *line == '-' ? -1 : 1;
  int64_t value = 0;
  for (const char *digit = skip_sign(line); *digit != '\0'; digit++)
    if (__builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, sign * (*digit - '0'), &value))
      refuse(site, DUCK_MESSAGE_InputOutOfRange, DUCK_MESSAGE_WantedInt, line);
  return value;
}

double duck_read_float(DuckSite site) {
  char *line = duck_next_line(site, DUCK_MESSAGE_WantedFloat);
  if (!duck_is_number(line, '.'))
    duck_refuse_as_number(site, DUCK_MESSAGE_WantedFloat, line);
  return duck_parse_float(site, line);
}

uint32_t duck_read_char(DuckSite site) {
  char *line = duck_next_line(site, DUCK_MESSAGE_WantedChar);
  uint32_t character = 0;
  if (!duck_is_one_character(line, strlen(line), &character))
    refuse(site, DUCK_MESSAGE_InputDoesNotFit, DUCK_MESSAGE_WantedChar, line);
  return character;
}
