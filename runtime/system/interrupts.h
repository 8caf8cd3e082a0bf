// Ctrl-C, `timeout` and a closed terminal: the signals INT, TERM and HUP.
//
// The program never asks whether one has come, so its loops pay nothing. The signal's handler stops
// it wherever it is. Only while the runtime is in the middle of a change, such as a write, does it
// hold interrupts, and then the stop comes at the end of that change.
#pragma once

#include <stdbool.h>
#include <stdint.h>

/// From now on an interrupt calls `on_stop`, which must not return, with further interrupts held.
/// `line_at` is that of DuckStreams.
void duck_watch_interrupts(void (*on_stop)(void), uint32_t (*line_at)(uintptr_t address));

/// For a computation of the runtime that may take long: the line to name if no other can be found.
void duck_note_long_work(uint32_t at_line);

/// The line at which Ctrl-C stopped the program, or 0.
uint32_t duck_interrupted_line(void);

/// These nest.
void duck_hold_interrupts(void);
void duck_release_interrupts(void);

/// Once this is true, a system call that waits fails with EINTR every second.
bool duck_is_interrupted(void);

/// If an interrupt came, ends the process by that same signal, so that a shell knows of it.
void duck_stop_watching_interrupts(void);
