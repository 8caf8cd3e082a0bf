// These functions fit the names of a program's arrays into a plot, however long they are.
#pragma once

/// Returns the width in multiples of the font's size. It errs on the wide side, since the viewer
/// chooses the font.
double duck_text_width(const char *text);

typedef struct DuckLabel {
  char text[1024];
} DuckLabel;

/// Returns the name, or if that is wider than `room`, its start and an ellipsis.
DuckLabel duck_shorten(const char *name, double room);
