// The program's standard output is buffered, except on a terminal.
#pragma once

#include <stddef.h>
#include <stdint.h>

void duck_open_output(void);

void duck_print_text(const char *text, size_t size);
void duck_print_int(int64_t value);
void duck_print_float(double value);
void duck_print_char(uint32_t code_point);

/// Ends the line, unless the text printed since the last call already ends in a line break.
void duck_end_line(void);
