#include "runtime/core/run.h"

#include "runtime/core/ending.h"
#include "runtime/core/error.h"
#include "runtime/core/output.h"
#include "runtime/system/interrupts.h"

typedef struct Body {
  void (*function)(void *);
  void *argument;
} Body;

static void run_watched(void *body) {
  duck_watch_interrupts(duck_leave, duck_streams.line_at);
  ((Body *)body)->function(((Body *)body)->argument);
  duck_hold_interrupts();
}

static void write_output(void *unused) {
  (void)unused;
  duck_flush_output();
  if (duck_interrupted_line() != 0)
    duck_report_interrupt(duck_interrupted_line());
}

static void finish(void *unused) {
  (void)unused;
  void (*pending)(void) = duck_at_end;
  duck_at_end = NULL;
  if (pending)
    pending();
}

int duck_run(const DuckProgram *program, DuckStreams streams, void (*body)(void *),
             void *argument) {
  duck_program = program;
  duck_streams = streams;
  duck_open_output();
  // Each step can fail, and the later ones still run.
  bool succeeded = duck_completes(run_watched, &(Body){body, argument});
  succeeded &= duck_completes(write_output, NULL);
  succeeded &= duck_completes(finish, NULL);
  duck_stop_watching_interrupts();
  return succeeded ? 0 : DUCK_EXIT_RUNTIME_ERROR;
}
