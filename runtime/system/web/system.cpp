// This file implements system.h for a WebAssembly module, in a browser or in Node.js.
extern "C" {
#include "runtime/system/system.h"

#include "runtime/system/web/host.h"
}

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <unistd.h>

bool duck_is_terminal(int descriptor) { return duck_host_is_terminal(descriptor); }

ptrdiff_t duck_read_input(void *bytes, size_t size) {
  ssize_t count = read(DUCK_INPUT, bytes, size);
  return count >= 0 ? count : errno == EAGAIN ? DUCK_NO_INPUT_YET : 0;
}

int duck_write_all(int descriptor, const char *bytes, size_t size) {
  // The host never writes only a part.
  return write(descriptor, bytes, size) == -1 ? errno : 0;
}

int duck_create_file(const char *name) { return duck_host_create(name); }

int duck_close_file(int descriptor) { return close(descriptor) == 0 ? 0 : errno; }

void duck_remove_file(const char *name) { duck_host_remove(name); }

ptrdiff_t duck_read_start_of_file(const char *name, char *bytes, size_t size) {
  DuckEntry entry = duck_host_entry_at(name);
  if (entry == DUCK_NO_ENTRY)
    return DUCK_NO_SUCH_NAME;
  int descriptor = entry == DUCK_READABLE_FILE ? duck_host_open(name) : -1;
  if (descriptor < 0)
    return 0;
  ssize_t count = read(descriptor, bytes, size);
  close(descriptor);
  return std::max<ssize_t>(count, 0);
}

void duck_open_in_viewer(const char *name) { duck_host_show(name); }

// Memory that the module has just grown by is zero already, and writing to it would make the engine
// really provide it.
void *duck_map_memory(size_t size) {
  constexpr uint64_t pageSize = 1 << 16;
  uint64_t oldEnd = __builtin_wasm_memory_size(0) * pageSize;
  // The pointer is volatile, or the compiler would make a calloc of this.
  void *volatile block = std::malloc(size);
  auto start = reinterpret_cast<uintptr_t>(block);
  if (block && start < oldEnd + pageSize)
    std::memset(block, 0, std::min<uint64_t>(size, oldEnd + pageSize - start));
  return block;
}

void duck_unmap_memory(void *block, size_t /*size*/) { std::free(block); }

bool duck_discard_pages(void * /*start*/, size_t /*size*/) { return false; }

void duck_prefer_large_pages(void * /*start*/, size_t /*size*/) {}

uint64_t duck_entropy() {
  uint64_t bits = 0;
  getentropy(&bits, sizeof bits);
  return bits;
}

// WebAssembly has no longjmp, but an exception passes through the frames of C too.
DuckOutcome duck_attempt(void (*work)(void *), void *argument) {
  try {
    work(argument);
    return DUCK_RETURNED;
  } catch (DuckOutcome outcome) {
    return outcome;
  }
}

void duck_leave(DuckOutcome outcome) { throw outcome; }

// No signal reaches a module. Its host notes an interrupt while the VM is paused.
void duck_catch_interrupts() {}
void duck_stop_catching_interrupts() {}
