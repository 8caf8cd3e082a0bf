// These functions begin, continue and end one run of a program, in the VM or in an executable.
#pragma once

#include "runtime/core/program.h"
#include "runtime/system/system.h"

enum { DUCK_EXIT_RUNTIME_ERROR = 3 };

void duck_begin_run(const DuckProgram *program, DuckHooks hooks);

/// Calls `body`, which is the whole program or, in the VM, its next slice. A runtime error or an
/// interrupt is a failure.
DuckOutcome duck_continue_run(void (*body)(void *), void *argument);

/// Writes the output, saves the drawing, and returns the exit status. After an interrupt it may end
/// the process instead.
int duck_end_run(DuckOutcome last);

/// If not null, this is called once when the run ends, however it ends. Going through a pointer
/// keeps the turtle's code out of executables that never draw.
extern void (*duck_at_end)(void);
