#include "runtime/core/input.h"

#include "runtime/core/line_reader.h"
#include "runtime/system/system.h"
#include "runtime/text/nearest_float.h"
#include "runtime/text/numbers.h"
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

static bool is_typed(void) {
  static enum { UNKNOWN, TERMINAL, OTHER } input;
  if (input == UNKNOWN)
    input = duck_is_terminal(DUCK_INPUT) ? TERMINAL : OTHER;
  return input == TERMINAL;
}

static char *next_line(DuckSite site, DuckMessage wanted, size_t *size) {
  char *line = duck_read_line(site, size);
  if (!line)
    duck_fail(site, duck_lines_read() == 0 ? DUCK_MESSAGE_NoInput : DUCK_MESSAGE_InputEnded,
              (const char *[]){duck_message(wanted), duck_int_text(duck_lines_read()).text});
  return line;
}

static bool is_separator(char each) { return each == ',' || each == ';'; }
static bool is_blank(char each) { return each == ' ' || each == '\t'; }

/// A cell is the part of a row that holds its value.
typedef struct Cell {
  char *begin, *end;
} Cell;

/// Returns `7.5` for the row `"7.5";"";`.
static Cell first_cell(char *row, size_t size) {
  Cell cell = {row, row + size};
  while (cell.end > row) {
    if (is_separator(cell.end[-1]) || is_blank(cell.end[-1]))
      cell.end--;
    else if (cell.end - row > 2 && is_separator(cell.end[-3]) && cell.end[-2] == '"' &&
             cell.end[-1] == '"')
      cell.end -= 2;
    else
      break;
  }
  if (cell.end == row || *row != '"' || memchr(row + 1, '"', size - 1) != cell.end - 1)
    return cell;
  cell = (Cell){row + 1, cell.end - 1};
  while (cell.begin < cell.end && is_blank(*cell.begin))
    cell.begin++;
  while (cell.begin < cell.end && is_blank(cell.end[-1]))
    cell.end--;
  return cell;
}

/// A typeset document, and a spreadsheet in some countries, has a minus sign that is no hyphen.
static char *with_plain_minus(char *text) {
  static const char minus[] = "\u2212";
  if (*text != minus[0] || strncmp(text, minus, sizeof minus - 1) != 0)
    return text;
  text += sizeof minus - 2;
  *text = '-';
  return text;
}

char *duck_next_value(DuckSite site, DuckMessage wanted, bool takes_characters) {
  // A lone `;` is a character to whoever takes one, unless the row before ended in `;` too.
  static char last_separator;
  while (true) {
    size_t size = 0;
    char *row = next_line(site, wanted, &size);
    if (is_typed())
      return row;
    Cell cell = first_cell(row, size);
    if (cell.begin == cell.end) {
      if (size == 1 && *row != last_separator && takes_characters)
        return row;
      continue;
    }
    last_separator = is_separator(row[size - 1]) ? row[size - 1] : '\0';
    // The `-` of `"-";` stands for a missing number, and must not pass for a character.
    uint32_t character = 0;
    if (cell.end - cell.begin <= DUCK_UTF8_MAX && skip_digits(cell.begin) == cell.begin &&
        duck_is_one_character(cell.begin, (size_t)(cell.end - cell.begin), &character))
      return row;
    *cell.end = '\0';
    return with_plain_minus(cell.begin);
  }
}

/// Recognises `3 4`, `3, 4` and `"3";"4"`, but not `tres cuatro`, which gets another message.
static bool has_several_values(const char *line) {
  const char *gap = strpbrk(line, " \t,;");
  const char *digits = skip_sign(line + (*line == '"'));
  return gap && gap[strspn(gap, " \t,;")] != '\0' &&
         (gap == line + 1 || skip_digits(digits) != digits);
}

DUCK_FAILS static void refuse(DuckSite site, DuckMessage why, DuckMessage wanted, char *line) {
  enum { SHOWN = 60 };
  if (*line == '\0')
    why = is_typed() ? DUCK_MESSAGE_InputEmpty : DUCK_MESSAGE_InputBlank;
  else if (why == DUCK_MESSAGE_InputDoesNotFit && has_several_values(line))
    why = DUCK_MESSAGE_InputSeveral;
  else if (why == DUCK_MESSAGE_InputDoesNotFit && duck_lines_read() == 1 && !is_typed() &&
           !strpbrk(line, "0123456789"))
    why = DUCK_MESSAGE_InputHeading;
  if (strlen(line) > SHOWN + sizeof "...") {
    size_t cut = SHOWN;
    while ((line[cut] & 0xC0) == 0x80)
      cut--;
    memcpy(line + cut, "...", sizeof "...");
  }
  duck_fail(site, why,
            (const char *[]){duck_message(wanted), line, duck_int_text(duck_lines_read()).text});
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
  char *line = duck_next_value(site, DUCK_MESSAGE_WantedInt, false);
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
  char *line = duck_next_value(site, DUCK_MESSAGE_WantedFloat, false);
  if (!duck_is_number(line, '.'))
    duck_refuse_as_number(site, DUCK_MESSAGE_WantedFloat, line);
  return duck_parse_float(site, line);
}

uint32_t duck_read_char(DuckSite site) {
  size_t size = 0;
  char *line = next_line(site, DUCK_MESSAGE_WantedChar, &size);
  uint32_t character = 0;
  if (!duck_is_one_character(line, size, &character))
    refuse(site, DUCK_MESSAGE_InputDoesNotFit, DUCK_MESSAGE_WantedChar, line);
  return character;
}
