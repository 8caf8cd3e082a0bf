#include "runtime/core/ending.h"

#include <setjmp.h>

void (*duck_at_end)(void);

static jmp_buf way_out;

bool duck_completes(void (*work)(void *), void *argument) {
  if (setjmp(way_out) != 0)
    return false;
  work(argument);
  return true;
}

void duck_leave(void) { longjmp(way_out, 1); }
