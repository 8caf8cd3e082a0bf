#include "runtime/statistics/reading.h"

#include "runtime/core/input.h"

#include <string.h>
#include <strings.h>

double duck_read_anything(DuckSite site) {
  char *line = duck_next_line(site, DUCK_MESSAGE_WantedAnything);
  if (duck_is_number(line, '.'))
    return duck_parse_float(site, line);
  size_t size = strlen(line);
  bool is_quoted = size > 2 && line[0] == '\'' && line[size - 1] == '\'';
  uint32_t character = 0;
  if (duck_is_one_character(line + is_quoted, is_quoted ? size - 2 : size, &character))
    return character;
  if (strcasecmp(line, "verdadero") == 0)
    return 1;
  if (strcasecmp(line, "falso") == 0)
    return 0;
  duck_refuse_as_number(site, DUCK_MESSAGE_WantedAnything, line);
}
