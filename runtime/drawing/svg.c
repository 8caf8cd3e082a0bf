#include "runtime/drawing/svg.h"

#include "runtime/core/program.h"
#include "runtime/maths/elementary.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

static DuckWriter file;

// With "./" in front, no viewer can take the name for an option or an address.
static char path[PATH_MAX];
static const char *const name = path + sizeof "./" - 1;

static void append_to_path(const char *part) {
  strncat(path, part, sizeof path - strlen(path) - 1);
}

void duck_svg_open(DuckSite site, const char *suffix, int64_t number) {
  path[0] = '\0';
  append_to_path("./");
  append_to_path(duck_program->stem);
  append_to_path(suffix);
  append_to_path(number < 0 ? "" : duck_int_text(number).text);
  append_to_path(".svg");
  int descriptor = open(duck_streams.saves_pictures ? path : "/dev/null",
                        O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (descriptor < 0)
    DUCK_FAIL(site, CannotWritePicture, name, duck_describe_errno(errno));
  duck_writer_open(&file, descriptor);
  duck_svg(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" ");
}

const char *duck_svg_close(DuckSite site) {
  duck_svg("</svg>\n");
  duck_writer_flush(&file);
  if (close(file.descriptor) != 0 && file.error == 0)
    file.error = errno;
  if (file.error != 0)
    DUCK_FAIL(site, CannotWritePicture, name, duck_describe_errno(file.error));
  if (!duck_streams.saves_pictures)
    return NULL;
  duck_inform(DUCK_MESSAGE_PictureWritten, name);
  return path;
}

static void write_escaped(DuckWriter *writer, const char *text) {
  for (const char *end = text + strlen(text); text < end;) {
    uint32_t character = duck_take_printable(&text, end);
    switch (character) {
    case '<': duck_write_string(writer, "&lt;"); break;
    case '>': duck_write_string(writer, "&gt;"); break;
    case '&': duck_write_string(writer, "&amp;"); break;
    case '"': duck_write_string(writer, "&quot;"); break;
    default: duck_write_char(writer, character);
    }
  }
}

static void write_rounded(double scaled, int exponent) {
  char *out = duck_writer_reserve(&file, DUCK_NUMBER_MAX);
  file.used += duck_format_decimal((int64_t)duck_round(0, scaled), exponent, out);
}

static void write_color(uint32_t color) {
  duck_write_char(&file, '#');
  for (int shift = 20; shift >= 0; shift -= 4)
    duck_write(&file, &"0123456789abcdef"[color >> shift & 0xF], 1);
}

void duck_svg(const char *markup, ...) {
  va_list arguments;
  va_start(arguments, markup);
  while (*markup) {
    size_t plain = 0;
    while (markup[plain] != '\0' && markup[plain] != '%')
      plain++;
    duck_write(&file, markup, plain);
    markup += plain;
    if (*markup == '\0')
      break;
    switch (markup[1]) {
    case 's': write_escaped(&file, va_arg(arguments, const char *)); break;
    case 'f': write_rounded(va_arg(arguments, double) * 1e2, -2); break;
    case 'p': write_rounded(va_arg(arguments, double) * 1e4, -4); break;
    default: write_color(va_arg(arguments, uint32_t));
    }
    markup += 2;
  }
  va_end(arguments);
}

void duck_svg_message(DuckMessage message, const char *const *arguments) {
  duck_write_message(&file, duck_message(message), arguments, write_escaped);
}
