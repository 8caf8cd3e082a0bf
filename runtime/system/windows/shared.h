// The files of this folder share these, beyond what system.h declares.
#pragma once

#include <stdbool.h>
#include <windows.h>

/// This is true while the program waits for input, which an interrupt must then cancel.
extern volatile bool duck_is_reading;

/// Gives memory to an address that duck_map_memory has only reserved. Returns whether it was one.
bool duck_commit_memory_at(void *address);

/// Returns the code page in which the reader of this stream will decode it.
UINT duck_code_page_of_reader(HANDLE stream);
/// Says, once, that a `?` of the input may have been an accent, if PowerShell has piped the input.
void duck_warn_of_powershell_input(void);
