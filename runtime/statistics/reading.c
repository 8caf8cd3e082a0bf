#include "runtime/statistics/reading.h"

#include "runtime/core/input.h"
#include "runtime/core/line_reader.h"
#include "runtime/text/numbers.h"

#include <string.h>
#include <strings.h>

static double read_value(DuckSite site, bool is_for_number) {
  static bool has_warned;
  char *line = duck_next_value(site, DUCK_MESSAGE_WantedAnything, true);
  if (duck_is_number(line, '.'))
    return duck_parse_float(site, line);
  size_t size = strlen(line);
  bool is_quoted = size > 2 && line[0] == '\'' && line[size - 1] == '\'';
  uint32_t character = 0;
  if (duck_is_one_character(line + is_quoted, is_quoted ? size - 2 : size, &character)) {
    if (is_for_number && !is_quoted && !has_warned) {
      has_warned = true;
      duck_warn(site, DUCK_MESSAGE_CharacterAsNumber,
                (const char *[]){line, duck_int_text(character).text,
                                 duck_int_text(duck_lines_read()).text});
    }
    return character;
  }
  if (strcasecmp(line, "verdadero") == 0)
    return 1;
  if (strcasecmp(line, "falso") == 0)
    return 0;
  duck_refuse_as_number(site, DUCK_MESSAGE_WantedAnything, line);
}

double duck_read_anything(DuckSite site) { return read_value(site, false); }

double duck_read_for_number(DuckSite site) { return read_value(site, true); }
