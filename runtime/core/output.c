#include "runtime/core/output.h"

#include "runtime/core/error.h"
#include "runtime/core/program.h"
#include "runtime/core/writer.h"

#include <string.h>
#include <unistd.h>

static DuckWriter output;
static bool is_terminal;
static bool ends_in_line_break;

void duck_open_output(void) {
  duck_writer_open(&output, duck_streams.output);
  is_terminal = isatty(duck_streams.output);
  ends_in_line_break = false;
}

static void fail_if_lost(void) {
  int error = output.error;
  if (error == 0)
    return;
  duck_writer_open(&output, output.descriptor);
  DUCK_FAIL(0, CannotWriteOutput, duck_describe_errno(error));
}

void duck_flush_output(void) {
  duck_writer_flush(&output);
  fail_if_lost();
}

static void after_printing(void) {
  ends_in_line_break = output.buffer[output.used - 1] == '\n';
  if (is_terminal && memchr(output.buffer, '\n', output.used))
    duck_writer_flush(&output);
  fail_if_lost();
}

void duck_print_text(const char *text, size_t size) {
  if (size == 0)
    return;
  duck_write(&output, text, size);
  after_printing();
}

void duck_print_int(int64_t value) {
  duck_write_int(&output, value);
  after_printing();
}

void duck_print_float(double value) {
  duck_write_float(&output, value);
  after_printing();
}

void duck_print_char(uint32_t code_point) {
  duck_write_char(&output, code_point);
  after_printing();
}

void duck_end_line(void) {
  if (!ends_in_line_break)
    duck_print_char('\n');
  ends_in_line_break = false;
}
