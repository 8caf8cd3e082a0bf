// Carries out one command line.
#pragma once

namespace duck {

/// Returns the exit status.
int drive(int count, const char *const *arguments);

} // namespace duck
