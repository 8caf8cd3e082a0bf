// A picture may replace only a file that duckc made.
#pragma once

#include <stdbool.h>

/// Every picture starts with this heading, by which a later run knows it.
#define DUCK_PICTURE_HEADING                                                                       \
  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"                                                   \
  "<!-- Made by duckc. The program's next run replaces this file, unless this line is gone. -->\n"

/// Returns whether nothing has that name, or only a picture of ours.
bool duck_may_write_picture(const char *path);
