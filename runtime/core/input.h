// These functions read values from standard input, one for each line. A line that does not fit is a
// runtime error.
#pragma once

#include "runtime/core/error.h"

#include <stdbool.h>

int64_t duck_read_int(DuckSite site);
double duck_read_float(DuckSite site);
uint32_t duck_read_char(DuckSite site);

// A library that reads values of its own builds on the functions below. `wanted` names what was
// expected.

char *duck_next_line(DuckSite site, DuckMessage wanted);
/// Accepts only decimal numbers, and not hexadecimal, `inf` or `nan`.
bool duck_is_number(const char *text, char point);
double duck_parse_float(DuckSite site, char *line);
bool duck_is_one_character(const char *text, size_t size, uint32_t *character);
DUCK_FAILS void duck_refuse_as_number(DuckSite site, DuckMessage wanted, char *line);
