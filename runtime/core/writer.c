#include "runtime/core/writer.h"

#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

void duck_writer_open(DuckWriter *writer, int descriptor) {
  writer->descriptor = descriptor;
  writer->error = 0;
  writer->used = 0;
}

void duck_writer_flush(DuckWriter *writer) {
  for (size_t done = 0; done < writer->used && writer->error == 0;) {
    ssize_t written = write(writer->descriptor, writer->buffer + done, writer->used - done);
    if (written >= 0)
      done += (size_t)written;
    else if (errno == EAGAIN)
      poll(&(struct pollfd){.fd = writer->descriptor, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR)
      writer->error = errno;
  }
  writer->used = 0;
}

void duck_write(DuckWriter *writer, const char *text, size_t size) {
  while (size > 0) {
    size_t part = size < DUCK_WRITER_CAPACITY ? size : DUCK_WRITER_CAPACITY;
    char *out = duck_writer_reserve(writer, part);
    // Most texts are a few bytes, and musl's memcpy is slow to start.
    if (part <= 32)
      for (size_t i = 0; i < part; i++)
        ((volatile char *)out)[i] = text[i];
    else
      memcpy(out, text, part);
    writer->used += part;
    text += part;
    size -= part;
  }
}

void duck_write_string(DuckWriter *writer, const char *text) {
  duck_write(writer, text, strlen(text));
}

void duck_write_char(DuckWriter *writer, uint32_t code_point) {
  char *out = duck_writer_reserve(writer, DUCK_UTF8_MAX);
  writer->used += duck_utf8_encode(code_point, out);
}

void duck_write_int(DuckWriter *writer, int64_t value) {
  char *out = duck_writer_reserve(writer, DUCK_NUMBER_MAX);
  writer->used += duck_format_int(value, out);
}

void duck_write_float(DuckWriter *writer, double value) {
  char *out = duck_writer_reserve(writer, DUCK_NUMBER_MAX);
  writer->used += duck_format_float(value, out);
}
