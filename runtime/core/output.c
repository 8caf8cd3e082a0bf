#include "runtime/core/output.h"

#include "runtime/core/error.h"
#include "runtime/core/program.h"
#include "runtime/system/system.h"

static bool is_terminal;
static bool ends_in_line_break;

void duck_open_output(void) {
  duck_writer_open(&duck_output, DUCK_OUTPUT, duck_hooks.keeper);
  is_terminal = duck_writes_to_terminal(&duck_output);
  ends_in_line_break = false;
}

static void after_printing(void) {
  ends_in_line_break = duck_output.buffer[duck_output.used - 1] == '\n';
  if (is_terminal || duck_output.error != 0)
    duck_flush_output();
}

void duck_print_text(const char *text, size_t size) {
  if (size == 0)
    return;
  duck_write(&duck_output, text, size);
  after_printing();
}

void duck_print_int(int64_t value) {
  duck_write_int(&duck_output, value);
  after_printing();
}

void duck_print_float(double value) {
  duck_write_float(&duck_output, value);
  after_printing();
}

void duck_print_char(uint32_t code_point) {
  duck_write_char(&duck_output, code_point);
  after_printing();
}

void duck_end_line(void) {
  if (!ends_in_line_break)
    duck_print_char('\n');
  ends_in_line_break = false;
}
