#include "runtime/system/lines.h"

#include <stdbool.h>

typedef struct Entry {
  /// From this entry to an instruction.
  int32_t distance;
  /// For a function, its size in bytes. Else the line from that instruction on.
  uint32_t value;
} Entry;

// The linker names both ends of each table. A program that another compiler built has none.
extern const Entry __start_duck_functions[] __attribute__((weak));
extern const Entry __stop_duck_functions[] __attribute__((weak));
extern const Entry __start_duck_lines[] __attribute__((weak));
extern const Entry __stop_duck_lines[] __attribute__((weak));

static uintptr_t address_in(const Entry *entry) { return (uintptr_t)entry + entry->distance; }

static uint32_t line_at(uintptr_t address) {
  const Entry *function = __start_duck_functions;
  while (function < __stop_duck_functions && address - address_in(function) >= function->value)
    function++;
  if (function == __stop_duck_functions)
    return 0;
  uintptr_t nearest = address_in(function);
  uint32_t line = 0;
  for (const Entry *entry = __start_duck_lines; entry < __stop_duck_lines; entry++) {
    if (address_in(entry) >= nearest && address_in(entry) <= address) {
      nearest = address_in(entry);
      line = entry->value;
    }
  }
  return line;
}

/// How each function of the runtime starts its part of the stack.
typedef struct Frame {
  const struct Frame *caller;
  uintptr_t return_address;
} Frame;

uint32_t duck_compiled_line(uintptr_t address) {
  enum { LARGEST_FRAME = 1 << 16 };
  if (address != 0)
    return line_at(address);
  for (const Frame *frame = __builtin_frame_address(0);; frame = frame->caller) {
    uint32_t line = line_at(frame->return_address - 1);
    bool has_caller =
        frame->caller > frame && (uintptr_t)frame->caller - (uintptr_t)frame < LARGEST_FRAME;
    if (line != 0 || !has_caller)
      return line;
  }
}
