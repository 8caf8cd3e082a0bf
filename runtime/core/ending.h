// Leaving a run from any depth of calls, as a runtime error or an interrupt does.
#pragma once

#include <stdbool.h>

/// Returns whether `work` came to its end, and did not leave.
bool duck_completes(void (*work)(void *), void *argument);

/// Jumps back to duck_completes, so the frames between must own nothing.
__attribute__((noreturn)) void duck_leave(void);

/// If not null, called once when the run ends, however it ends. Going through a pointer keeps the
/// turtle's code out of executables that never draw.
extern void (*duck_at_end)(void);
