// These functions read values from standard input, one for each line. A line that does not fit is a
// runtime error. A line may also be the row of a column that a spreadsheet saved, as in `"7.5";`.
#pragma once

#include "runtime/core/error.h"

#include <stdbool.h>

int64_t duck_read_int(DuckSite site);
double duck_read_float(DuckSite site);
uint32_t duck_read_char(DuckSite site);

// A library that reads values of its own builds on the functions below. `wanted` names what was
// expected.

/// Returns the next line on which a number may stand. Unless a person is typing, blank rows are
/// skipped, and a value of more than one character, or a digit, loses its quotes and separators.
char *duck_next_value(DuckSite site, DuckMessage wanted, bool takes_characters);
/// Accepts only decimal numbers, and not hexadecimal, `inf` or `nan`.
bool duck_is_number(const char *text, char point);
double duck_parse_float(DuckSite site, char *line);
bool duck_is_one_character(const char *text, size_t size, uint32_t *character);
DUCK_FAILS void duck_refuse_as_number(DuckSite site, DuckMessage wanted, char *line);
