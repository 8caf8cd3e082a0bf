// The module imports these functions besides WASI's streams, and tools/web/engine/imports.ts
// provides them. WASI's own files would not do: they know one tree of POSIX paths, and a name must
// reach the host as it was typed.
//
// A negative result is minus a value of `errno`.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define DUCK_FROM_HOST(name) __attribute__((import_module("duckc"), import_name(name)))

DUCK_FROM_HOST("isTerminal") bool duck_host_is_terminal(int descriptor);

/// Opening and creating a file each return a descriptor.
DUCK_FROM_HOST("open") int duck_host_open(const char *path);
DUCK_FROM_HOST("create") int duck_host_create(const char *path);

/// Replaces the file whole, or else leaves it as it was.
DUCK_FROM_HOST("replace") int duck_host_replace(const char *path, const char *bytes, size_t size);
DUCK_FROM_HOST("remove") int duck_host_remove(const char *path);

typedef enum DuckEntry {
  DUCK_NO_ENTRY,
  DUCK_READABLE_FILE,
  DUCK_OPEN_STREAM,
  DUCK_OTHER_ENTRY
} DuckEntry;

DUCK_FROM_HOST("entryAt") DuckEntry duck_host_entry_at(const char *path);
DUCK_FROM_HOST("sizeOf") double duck_host_size_of(const char *path);
DUCK_FROM_HOST("isSameFile") bool duck_host_is_same_file(const char *first, const char *second);

DUCK_FROM_HOST("show") void duck_host_show(const char *path);
DUCK_FROM_HOST("exitWhenGone") void duck_host_exit_when_gone(int process);
