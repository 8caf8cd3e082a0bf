// This is all that the runtime asks of the system under it. Each folder here answers for one
// system, and the build chooses the folder.
//
// A descriptor is a stream below or an open file. An error is a value of `errno`, or 0 for none.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DUCK_INPUT = 0, DUCK_OUTPUT = 1, DUCK_ERRORS = 2 };

bool duck_is_terminal(int descriptor);

/// Returns how many bytes came, and 0 at the end. Where a read cannot wait, as in a browser, it may
/// return DUCK_NO_INPUT_YET.
ptrdiff_t duck_read_input(void *bytes, size_t size);
enum { DUCK_NO_INPUT_YET = -1 };

/// Returns 0, or the error.
int duck_write_all(int descriptor, const char *bytes, size_t size);

/// Makes or empties the file. Returns its descriptor, or minus an error.
int duck_create_file(const char *name);
/// Returns 0, or the error.
int duck_close_file(int descriptor);
void duck_remove_file(const char *name);
/// Returns how many bytes were read, which is 0 for anything but a readable file, or
/// DUCK_NO_SUCH_NAME.
ptrdiff_t duck_read_start_of_file(const char *name, char *bytes, size_t size);
enum { DUCK_NO_SUCH_NAME = -1 };

/// Shows a picture of the working directory, if there is a desktop.
void duck_open_in_viewer(const char *name);

/// Returns zeroed memory that costs nothing until it is touched, or null.
void *duck_map_memory(size_t size);
void duck_unmap_memory(void *block, size_t size);
/// Zeroes whole pages by giving them back. Returns whether it could.
bool duck_discard_pages(void *start, size_t size);
void duck_prefer_large_pages(void *start, size_t size);

/// Returns a number that differs from run to run.
uint64_t duck_entropy(void);

typedef enum DuckOutcome { DUCK_RETURNED, DUCK_FAILED, DUCK_WAITS_FOR_INPUT } DuckOutcome;

/// Calls `work`, which may return or leave.
DuckOutcome duck_attempt(void (*work)(void *), void *argument);
/// Jumps back to duck_attempt from any depth of calls, so the frames between must own nothing.
__attribute__((noreturn)) void duck_leave(DuckOutcome outcome);

/// Between these two calls, Ctrl-C and its kin go to runtime/core/interrupts.h. If one came, the
/// second ends the process in the way that tells a shell so.
void duck_catch_interrupts(void);
void duck_stop_catching_interrupts(void);
