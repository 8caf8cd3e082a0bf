// A run is left by longjmp, on the systems whose C library has it.
#include "runtime/system/system.h"

#include <setjmp.h>

static jmp_buf way_out;
static DuckOutcome reason_to_leave;

DuckOutcome duck_attempt(void (*work)(void *), void *argument) {
  if (setjmp(way_out) != 0)
    return reason_to_leave;
  work(argument);
  return DUCK_RETURNED;
}

void duck_leave(DuckOutcome outcome) {
  reason_to_leave = outcome;
  longjmp(way_out, 1);
}
