// The line reader takes lines of input, however they were saved: in UTF-8, UTF-16 or Windows-1252,
// ending in LF, CRLF or CR, and with or without the Ctrl-Z that DOS put at the end of a file.
#pragma once

#include "runtime/core/site.h"

#include <stddef.h>

/// Returns the next line in UTF-8, without the spaces around it, or NULL when the input has ended.
/// The caller may change the text, which lasts until the next call.
char *duck_read_line(DuckSite site, size_t *line_size);

/// Returns how many lines have been read, which is the number of the last one.
int64_t duck_lines_read(void);
