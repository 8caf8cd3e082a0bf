// An excerpt is a source line, made ready to print above a row of carets. Compile errors and
// runtime errors both use it, so they look alike.
#pragma once

#include <stddef.h>

enum { DUCK_EXCERPT_COLUMNS = 100 };

typedef struct DuckExcerpt {
  /// Tabs are expanded, control characters replaced, and a long line is cut with `...`.
  char text[DUCK_EXCERPT_COLUMNS * 8 + 32];
  /// These count the terminal columns before the marked part, and in it. The width is at least one.
  int indent;
  int width;
} DuckExcerpt;

/// `column` counts from 1. It and `length` count code points.
DuckExcerpt duck_excerpt(const char *line, size_t size, size_t column, size_t length);
