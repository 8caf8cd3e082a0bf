// Ctrl-C, `timeout` and a closed terminal: the signals INT, TERM and HUP.
//
// The program never asks whether one has come, so its loops pay nothing. The signal's handler stops
// it wherever it is. Only while the runtime is in the middle of a change, such as a write, does it
// hold interrupts, and then the stop comes at the end of that change.
#pragma once

#include <stdbool.h>

/// From now on an interrupt calls `stop`, which must not return, with further interrupts held.
void duck_watch_interrupts(void (*stop)(void));

/// These nest.
void duck_hold_interrupts(void);
void duck_release_interrupts(void);

/// Once this is true, a system call that waits fails with EINTR every second.
bool duck_is_interrupted(void);

/// If an interrupt came, ends the process by that same signal, so that a shell knows of it.
void duck_stop_watching_interrupts(void);
