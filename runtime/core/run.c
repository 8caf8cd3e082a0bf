#include "runtime/core/run.h"

#include "runtime/core/error.h"
#include "runtime/core/interrupts.h"
#include "runtime/core/output.h"

void (*duck_at_end)(void);

void duck_begin_run(const DuckProgram *program, DuckHooks hooks) {
  duck_program = program;
  duck_hooks = hooks;
  duck_open_output();
  duck_expect_interrupts(hooks.line_at);
  duck_catch_interrupts();
}

typedef struct Body {
  void (*function)(void *);
  void *argument;
} Body;

static void run_interruptibly(void *body) {
  duck_release_interrupts();
  ((Body *)body)->function(((Body *)body)->argument);
  duck_hold_interrupts();
}

DuckOutcome duck_continue_run(void (*body)(void *), void *argument) {
  return duck_attempt(run_interruptibly, &(Body){body, argument});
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

int duck_end_run(DuckOutcome last) {
  // Each step can fail, and the later one still runs.
  bool succeeded = last == DUCK_RETURNED;
  succeeded &= duck_attempt(write_output, NULL) == DUCK_RETURNED;
  succeeded &= duck_attempt(finish, NULL) == DUCK_RETURNED;
  duck_stop_catching_interrupts();
  return succeeded ? 0 : DUCK_EXIT_RUNTIME_ERROR;
}
