// The line reader takes lines of input, however they were saved: UTF-8, UTF-16 with its mark or
// Windows-1252, and ending in LF, CRLF or CR.
#pragma once

#include "runtime/core/site.h"

/// Returns the next line in UTF-8, without the spaces around it, or NULL when the input has ended.
/// The caller may change the text, which lasts until the next call.
char *duck_read_line(DuckSite site);
