// An interrupt is a request to stop, which comes from Ctrl-C, a limit on time, or a terminal or
// a pipe that has been closed.
//
// The program never asks whether one has come, so its loops pay nothing. The system's handler stops
// it wherever it is. Only while the runtime is in the middle of a change, such as a write, does it
// hold interrupts, and then the stop comes at the end of that change.
#pragma once

#include <stdbool.h>
#include <stdint.h>

/// Starts with interrupts held. `line_at` is that of DuckHooks.
void duck_expect_interrupts(uint32_t (*line_at)(uintptr_t address));

/// Holds and releases nest. The last release leaves the run if an interrupt has come.
void duck_hold_interrupts(void);
void duck_release_interrupts(void);

/// Notes the line of a long computation in the runtime, to be named if no other can be found.
void duck_note_long_work(uint32_t at_line);

bool duck_is_interrupted(void);
/// Returns whether the system is about to kill the program, too soon for it to save a large file.
bool duck_is_out_of_time(void);
/// Returns the line at which Ctrl-C stopped the program, or 0.
uint32_t duck_interrupted_line(void);

// The rest is for the system's handler.

void duck_note_interrupt(bool is_ctrl_c);
void duck_note_out_of_time(void);

typedef enum DuckStop {
  /// Interrupts are held, and their release will stop the program.
  DUCK_STOPS_ITSELF,
  /// The runtime is computing, and in a moment the program may be back on a line of its own.
  DUCK_ASK_AGAIN,
  /// The handler must now make the program leave.
  DUCK_STOP_NOW
} DuckStop;

/// `address` is that of the instruction at which the program stands.
DuckStop duck_ask_to_stop(uintptr_t address);
