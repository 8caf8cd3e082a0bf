#include "runtime/system/lines.h"

#include <stdbool.h>

/// The table has one of these for each function, one after another.
typedef struct Function {
  /// A distance leads from its own place in the table to an instruction.
  int32_t distance_to_start;
  uint32_t size;
  uint32_t count;
  /// The entries are the distances to the instructions where the line changes, and then those
  /// lines.
  int32_t entries[];
} Function;

// The linker names both ends of the table. A program that another compiler built has none.
extern const int32_t __start_duck_lines[] __attribute__((weak));
extern const int32_t __stop_duck_lines[] __attribute__((weak));

static uintptr_t address_at(const int32_t *distance) { return (uintptr_t)distance + *distance; }

static uint32_t line_at(uintptr_t address) {
  for (const int32_t *next = __start_duck_lines; next < __stop_duck_lines;) {
    const Function *function = (const Function *)next;
    const int32_t *lines = function->entries + function->count;
    next = lines + function->count;
    if (address - address_at(&function->distance_to_start) >= function->size)
      continue;
    uint32_t line = 0;
    for (uint32_t i = 0; i < function->count && address_at(&function->entries[i]) <= address; i++)
      line = (uint32_t)lines[i];
    return line;
  }
  return 0;
}

/// Each function of the runtime starts its stack frame with these two words.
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
