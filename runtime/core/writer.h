// A writer buffers the output, the errors or a picture on the way to a file descriptor.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DUCK_WRITER_CAPACITY = 1 << 16 };

/// A keeper takes bytes in place of the system. To it, every picture has the descriptor
/// DUCK_PICTURES.
typedef void DuckKeeper(int descriptor, const char *bytes, size_t size);
enum { DUCK_PICTURES = 3 };

typedef struct DuckWriter {
  int descriptor;
  /// If the keeper is null, the bytes go to the system.
  DuckKeeper *keeper;
  /// This is the errno of the first write that failed. Later text is dropped.
  int error;
  size_t used;
  char buffer[DUCK_WRITER_CAPACITY];
} DuckWriter;

void duck_writer_open(DuckWriter *writer, int descriptor, DuckKeeper *keeper);
bool duck_writes_to_terminal(const DuckWriter *writer);
void duck_writer_flush(DuckWriter *writer);

void duck_write(DuckWriter *writer, const char *text, size_t size);
void duck_write_string(DuckWriter *writer, const char *text);
void duck_write_char(DuckWriter *writer, uint32_t code_point);
void duck_write_int(DuckWriter *writer, int64_t value);
void duck_write_float(DuckWriter *writer, double value);
/// Writes `digits` * 10^`exponent`.
void duck_write_decimal(DuckWriter *writer, int64_t digits, int exponent);
