#include "runtime/core/program.h"

#include "runtime/core/output.h"
#include "runtime/text/numbers.h"

#include <setjmp.h>
#include <string.h>

const DuckProgram *duck_program;
DuckStreams duck_streams;

static jmp_buf end_of_run;
static int exit_status;
static void (*pending_finish)(void);

DuckStreams duck_standard_streams(void) {
  return (DuckStreams){.input = 0, .output = 1, .errors = 2, .saves_pictures = true};
}

int duck_run(const DuckProgram *program, DuckStreams streams, void (*body)(void *),
             void *argument) {
  duck_program = program;
  duck_streams = streams;
  exit_status = 0;
  duck_open_output();
  if (setjmp(end_of_run) == 0) {
    body(argument);
    duck_flush_output();
  }
  // Finishing can fail too, which comes back to the setjmp.
  void (*finish)(void) = pending_finish;
  pending_finish = NULL;
  if (finish)
    finish();
  return exit_status;
}

DuckLine duck_source_line(uint32_t number) {
  DuckNumberText digits = duck_int_text(number);
  size_t count = strlen(digits.text);
  const char *line = duck_program->lines;
  for (const char *end = line + duck_program->lines_size; line < end;) {
    const char *line_end = memchr(line, '\n', (size_t)(end - line));
    if (strncmp(line, digits.text, count) == 0 && line[count] == ' ')
      return (DuckLine){line + count + 1, (size_t)(line_end - line) - count - 1};
    line = line_end + 1;
  }
  return (DuckLine){NULL, 0};
}

void duck_leave(int status) {
  exit_status = status;
  longjmp(end_of_run, 1);
}

void duck_at_end(void (*finish)(void)) { pending_finish = finish; }
