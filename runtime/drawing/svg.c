#include "runtime/drawing/svg.h"

#include "runtime/core/interrupts.h"
#include "runtime/core/program.h"
#include "runtime/drawing/picture_file.h"
#include "runtime/maths/rounding.h"
#include "runtime/system/system.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <stdarg.h>
#include <string.h>

static DuckWriter file;

/// The buffer is longer than any system allows, so a name that is cut here is refused there.
static char name[4096];

static void append_to_name(const char *part) {
  strncat(name, part, sizeof name - strlen(name) - 1);
}

/// The name is `logo.svg` for copy 0, and then `logo-1.svg`, `logo-2.svg`.
static void name_file(const char *suffix, int64_t number, int64_t copy) {
  name[0] = '\0';
  append_to_name(duck_program->stem);
  append_to_name(suffix);
  append_to_name(number < 0 ? "" : duck_int_text(number).text);
  append_to_name(copy == 0 ? "" : duck_int_text(-copy).text);
  append_to_name(".svg");
}

static bool saves_files(void) { return !duck_hooks.keeper; }

static void choose_file(const char *suffix, int64_t number) {
  name_file(suffix, number, 0);
  for (int64_t copy = 1; saves_files() && !duck_may_write_picture(name); copy++) {
    if (copy == 1)
      duck_inform(DUCK_MESSAGE_PictureNameTaken, name);
    name_file(suffix, number, copy);
  }
}

void duck_svg_open(DuckSite site, const char *suffix, int64_t number) {
  // An interrupt must not leave half a picture.
  duck_hold_interrupts();
  choose_file(suffix, number);
  int descriptor = saves_files() ? duck_create_file(name) : DUCK_PICTURES;
  if (descriptor < 0)
    DUCK_FAIL(site, CannotWritePicture, name, duck_describe_errno(-descriptor));
  duck_writer_open(&file, descriptor, duck_hooks.keeper);
  duck_svg(DUCK_PICTURE_HEADING "<svg xmlns=\"http://www.w3.org/2000/svg\" ");
}

const char *duck_svg_close(DuckSite site) {
  duck_svg("</svg>\n");
  duck_writer_flush(&file);
  if (saves_files()) {
    int error = duck_close_file(file.descriptor);
    file.error = file.error != 0 ? file.error : error;
    if (file.error != 0) {
      // What is left may lack its heading, and would then pass for someone else's.
      duck_remove_file(name);
      DUCK_FAIL(site, CannotWritePicture, name, duck_describe_errno(file.error));
    }
    duck_inform(DUCK_MESSAGE_PictureWritten, name);
  }
  duck_release_interrupts();
  return saves_files() ? name : NULL;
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
  duck_write_decimal(&file, (int64_t)duck_nearest_whole(scaled), exponent);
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
