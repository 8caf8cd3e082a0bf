#include "runtime/core/program.h"

#include "runtime/text/numbers.h"

#include <string.h>

const DuckProgram *duck_program;
DuckHooks duck_hooks;
DuckWriter duck_output;

DuckLine duck_source_line(uint32_t number) {
  DuckNumberText digits = duck_int_text(number);
  size_t count = strlen(digits.text);
  const char *line = duck_program->lines;
  for (const char *end = line + duck_program->lines_size; line < end;) {
    const char *line_end = memchr(line, '\n', (size_t)(end - line));
    if (strncmp(line, digits.text, count) == 0 && line[count] == ' ')
      return (DuckLine){line + count + 1, (size_t)(line_end - line) - count - 1};
    line = line_end + 1;
  }
  return (DuckLine){NULL, 0};
}
