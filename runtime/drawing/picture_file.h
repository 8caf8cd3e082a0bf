// Chooses a picture's file, so that it replaces only what duckc made.
#pragma once

#include <stdbool.h>

/// How every picture starts, and so how a later run knows it.
#define DUCK_PICTURE_HEADING                                                                       \
  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"                                                   \
  "<!-- Made by duckc. The program's next run replaces this file, unless this line is gone. -->\n"

/// Whether nothing has that name, or only a picture of ours.
bool duck_may_write_picture(const char *path);
