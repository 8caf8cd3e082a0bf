// These functions write one SVG file at a time.
#pragma once

#include "runtime/core/error.h"

/// Starts the file STEM`suffix`.svg in the working directory, with a number before the extension
/// unless `number` is negative. If someone else's file has that name, it takes another.
void duck_svg_open(DuckSite site, const char *suffix, int64_t number);

/// Reports the file on standard error, or fails. Returns its name, or NULL if this run saves none.
const char *duck_svg_close(DuckSite site);

/// Writes markup. Each `%s` takes a string, and escapes it; `%f` a double, to two decimals; `%p` a
/// double, to four; `%c` a colour as a uint32_t.
void duck_svg(const char *markup, ...);

/// Writes a message of the catalogue with its arguments escaped.
void duck_svg_message(DuckMessage message, const char *const *arguments);
