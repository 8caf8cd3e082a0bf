// The driver carries out one command line: it reads the file, runs the stages that were asked for,
// and writes their result.
#pragma once

namespace duck {

/// Returns the exit status.
int drive(int count, const char *const *arguments);

/// Says that memory has run out, without needing any, and returns the exit status.
int refuseForLackOfMemory();

} // namespace duck
