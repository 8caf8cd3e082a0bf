// One run of one program, in the VM or in an executable.
#pragma once

#include "runtime/core/program.h"

enum { DUCK_EXIT_RUNTIME_ERROR = 3 };

/// Runs `body` to its end or to a runtime error, and returns the exit status. After an interrupt it
/// ends the process instead. Either way the output is written and the drawing saved.
int duck_run(const DuckProgram *program, DuckStreams streams, void (*body)(void *), void *argument);
