#include "runtime/text/excerpt.h"

#include "runtime/text/musl.h"
#include "runtime/text/unicode.h"

#include <string.h>

enum { TAB_STOP = 4, CHARACTERS_BEFORE_MARK = 40, ROOM_AT_END = 16 };

typedef struct Cursor {
  char *out;
  int columns;
} Cursor;

static void put_ascii(Cursor *cursor, char character, int count) {
  memset(cursor->out, character, (size_t)count);
  cursor->out += count;
  cursor->columns += count;
}

static void put_next(Cursor *cursor, const char **line, const char *end) {
  if (**line == '\t') {
    put_ascii(cursor, ' ', TAB_STOP - cursor->columns % TAB_STOP);
    ++*line;
    return;
  }
  uint32_t code_point = duck_take_printable(line, end);
  cursor->out += duck_utf8_encode(code_point, cursor->out);
  int width = musl_wcwidth((int)code_point);
  cursor->columns += width < 0 ? 1 : width;
}

/// Fills `excerpt` from the character numbered `first`. Returns whether the mark is in view.
static bool show_from(DuckExcerpt *excerpt, const char *line, const char *end, size_t first,
                      size_t column, size_t length) {
  Cursor cursor = {excerpt->text, 0};
  const char *out_end = excerpt->text + sizeof excerpt->text - ROOM_AT_END;
  size_t at = 1;
  for (; at < first && line < end; at++)
    duck_take_printable(&line, end);
  if (first > 1)
    put_ascii(&cursor, '.', 3);

  int mark_end = excerpt->indent = cursor.columns;
  for (; line < end && cursor.columns < DUCK_EXCERPT_COLUMNS && cursor.out < out_end; at++) {
    put_next(&cursor, &line, end);
    if (at < column)
      excerpt->indent = cursor.columns;
    if (at < column + length)
      mark_end = cursor.columns;
  }
  excerpt->width = mark_end > excerpt->indent ? mark_end - excerpt->indent : 1;
  if (line < end)
    put_ascii(&cursor, '.', 3);
  *cursor.out = '\0';
  return line == end || excerpt->indent < DUCK_EXCERPT_COLUMNS - 10;
}

DuckExcerpt duck_excerpt(const char *line, size_t size, size_t column, size_t length) {
  DuckExcerpt excerpt;
  if (show_from(&excerpt, line, line + size, 1, column, length))
    return excerpt;
  // Tabs and wide characters before the mark may need a later start still.
  for (size_t before = CHARACTERS_BEFORE_MARK; before > 0; before /= 2)
    if (column > before && show_from(&excerpt, line, line + size, column - before, column, length))
      break;
  return excerpt;
}
