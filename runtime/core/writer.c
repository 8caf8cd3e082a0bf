#include "runtime/core/writer.h"

#include "runtime/core/interrupts.h"
#include "runtime/system/system.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <string.h>

void duck_writer_open(DuckWriter *writer, int descriptor, DuckKeeper *keeper) {
  writer->descriptor = descriptor;
  writer->keeper = keeper;
  writer->error = 0;
  writer->used = 0;
}

bool duck_writes_to_terminal(const DuckWriter *writer) {
  return !writer->keeper && duck_is_terminal(writer->descriptor);
}

void duck_writer_flush(DuckWriter *writer) {
  duck_hold_interrupts();
  if (writer->keeper)
    writer->keeper(writer->descriptor, writer->buffer, writer->used);
  else if (writer->error == 0 && writer->used > 0)
    writer->error = duck_write_all(writer->descriptor, writer->buffer, writer->used);
  writer->used = 0;
  duck_release_interrupts();
}

/// Returns room for `size` bytes, which must not exceed the capacity.
static char *reserve(DuckWriter *writer, size_t size) {
  if (size > DUCK_WRITER_CAPACITY - writer->used)
    duck_writer_flush(writer);
  return writer->buffer + writer->used;
}

/// An interrupt flushes whatever is counted, so bytes count only once they are in the buffer.
static void commit(DuckWriter *writer, size_t size) {
  __atomic_signal_fence(__ATOMIC_RELEASE);
  writer->used += size;
}

void duck_write(DuckWriter *writer, const char *text, size_t size) {
  while (size > 0) {
    size_t part = size < DUCK_WRITER_CAPACITY ? size : DUCK_WRITER_CAPACITY;
    // A console on Windows takes only whole characters.
    while (part < size && part > 1 && (text[part] & 0xC0) == 0x80)
      part--;
    char *out = reserve(writer, part);
    // Most texts are a few bytes, and musl's memcpy is slow to start.
    if (part <= 32)
      for (size_t i = 0; i < part; i++)
        ((volatile char *)out)[i] = text[i];
    else
      memcpy(out, text, part);
    commit(writer, part);
    text += part;
    size -= part;
  }
}

void duck_write_string(DuckWriter *writer, const char *text) {
  duck_write(writer, text, strlen(text));
}

void duck_write_char(DuckWriter *writer, uint32_t code_point) {
  commit(writer, duck_utf8_encode(code_point, reserve(writer, DUCK_UTF8_MAX)));
}

void duck_write_int(DuckWriter *writer, int64_t value) {
  commit(writer, duck_format_int(value, reserve(writer, DUCK_NUMBER_MAX)));
}

void duck_write_float(DuckWriter *writer, double value) {
  commit(writer, duck_format_float(value, reserve(writer, DUCK_NUMBER_MAX)));
}

void duck_write_decimal(DuckWriter *writer, int64_t digits, int exponent) {
  commit(writer, duck_format_decimal(digits, exponent, reserve(writer, DUCK_NUMBER_MAX)));
}
